package org.tingwen.trainer.adapt;

/**
 * What people have written down for a stretch of a recording. Times are in seconds.
 *
 * @param exact true for a correction, which is believed; false for a subtitle, which must agree
 *     with what is heard
 */
public record Caption(double start, double end, String text, boolean exact) {}

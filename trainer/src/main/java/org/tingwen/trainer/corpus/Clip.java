package org.tingwen.trainer.corpus;

import java.nio.file.Path;

/**
 * A recording of a sentence or a word, and what was said.
 *
 * @param speaker equal for clips of one voice
 */
public record Clip(Path audio, String speaker, String text) {}

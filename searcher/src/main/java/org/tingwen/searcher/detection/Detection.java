package org.tingwen.searcher.detection;

/**
 * A place in a lattice where a name may have been said.
 *
 * @param exact whether the name stands there as it was asked for, or as one of its aliases
 */
public record Detection(
    int firstNode, int lastNode, double probability, boolean exact, Evidence evidence) {}

package org.tingwen.recognizer.install;

import java.nio.file.Path;

/**
 * A model and where it came from. What is not known is empty.
 *
 * @param identity as {@link org.tingwen.recognizer.engine.Recognizer#identity} gives it
 * @param sha256 of the archive that it came in
 * @param licence the terms of a model that Tingwen knows, or else the start of its licence file
 */
public record InstalledModel(
    String name,
    Path folder,
    long bytes,
    String identity,
    String source,
    String sha256,
    String licence) {}

/**
 * The recognizer's words, how they sound and how they follow one another. Logarithms are natural.
 * Public for the trainer only: not a supported API.
 */
@NullMarked
package org.tingwen.recognizer.language;

import org.jspecify.annotations.NullMarked;

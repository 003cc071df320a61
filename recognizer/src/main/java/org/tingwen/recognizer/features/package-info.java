/**
 * Samples to feature vectors, as {@code float[frame][dimension]}. Frame {@code t} is centred on the
 * {@code t}-th 10 ms of the audio. Public for the trainer only: not a supported API.
 */
@NullMarked
package org.tingwen.recognizer.features;

import org.jspecify.annotations.NullMarked;

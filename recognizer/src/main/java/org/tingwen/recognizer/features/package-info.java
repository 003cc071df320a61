/**
 * Samples to feature vectors, as {@code float[frame][dimension]}. Frame {@code t} is centred on the
 * {@code t}-th 10 ms of the audio.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.features;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

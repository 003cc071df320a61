/** Any recording to 16 kHz mono samples from -1 to 1, read as a stream. */
@NullMarked
package org.tingwen.recognizer.audio;

import org.jspecify.annotations.NullMarked;

/**
 * Acoustic models: how well each frame of audio fits each senone, a tied HMM state. Public for the
 * trainer only: not a supported API.
 */
@NullMarked
package org.tingwen.recognizer.acoustic;

import org.jspecify.annotations.NullMarked;

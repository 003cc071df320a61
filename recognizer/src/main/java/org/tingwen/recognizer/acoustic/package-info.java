/** Acoustic models: how well each frame of audio fits each senone, a tied HMM state. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.acoustic;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Forced alignment: when each state of known words was said. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.align;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

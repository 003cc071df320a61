/** Loads the native libraries, and tells a user why one cannot load and what to do about it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.natives;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

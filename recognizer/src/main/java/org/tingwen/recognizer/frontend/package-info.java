/** From a speaker's audio to the vectors that Gaussian models describe. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.frontend;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

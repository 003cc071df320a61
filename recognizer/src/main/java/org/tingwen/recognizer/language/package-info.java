/**
 * The recognizer's words, how they sound and how they follow one another. Logarithms are natural.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.language;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

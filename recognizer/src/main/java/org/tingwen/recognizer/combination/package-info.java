/**
 * Confusion network combination. Recognizers cut words differently, so their networks are aligned
 * and added character by character, and whole words are then chosen by the sums.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.combination;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

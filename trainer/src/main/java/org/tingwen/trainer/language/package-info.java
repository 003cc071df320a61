/**
 * From text to a lexicon and n-gram models: Kneser-Ney estimation, interpolation, pruning and the
 * ARPA format.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.language;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/**
 * From text to a lexicon and n-gram models: Kneser-Ney estimation, interpolation, pruning and the
 * ARPA format. Public for the other packages only: not a supported API.
 */
@NullMarked
package org.tingwen.trainer.language;

import org.jspecify.annotations.NullMarked;

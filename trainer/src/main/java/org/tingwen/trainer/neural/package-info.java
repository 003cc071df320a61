/**
 * Training the neural acoustic model on a Gaussian model's alignments. Public for the other
 * packages only: not a supported API.
 */
@NullMarked
package org.tingwen.trainer.neural;

import org.jspecify.annotations.NullMarked;

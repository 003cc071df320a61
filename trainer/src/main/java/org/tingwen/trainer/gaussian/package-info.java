/**
 * Training Gaussian HMMs: flat start, decision trees, LDA and mixtures. Public for the other
 * packages only: not a supported API.
 */
@NullMarked
package org.tingwen.trainer.gaussian;

import org.jspecify.annotations.NullMarked;

/** Training Gaussian HMMs: flat start, decision trees, LDA and mixtures. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.gaussian;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Training the neural acoustic model on a Gaussian model's alignments. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.neural;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

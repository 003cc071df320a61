/** Minimum phone error (MPE) training of Gaussians on word graphs (Povey and Woodland, 2002). */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.mpe;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

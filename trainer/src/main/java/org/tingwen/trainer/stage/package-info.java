/** The stages of the Gaussian system on PLP features, a class for each. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.stage;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Estimators that model correlations between dimensions: HLDA and SPAM. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.covariance;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

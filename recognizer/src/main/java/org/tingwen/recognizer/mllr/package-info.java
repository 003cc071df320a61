/** Fitting a Gaussian model to a speaker by maximum likelihood linear regression (MLLR). */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.mllr;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Gaussian acoustic models: their densities, contexts across words, and file format. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.gaussian;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

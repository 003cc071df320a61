/** The commands that make and adapt models. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.cli.training;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Measures how names are found, and learns the tables by which they are. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.benchmarks.mentions;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

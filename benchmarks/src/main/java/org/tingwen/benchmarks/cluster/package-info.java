/** Measures recognition on a standalone Spark cluster. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.benchmarks.cluster;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Lists an archive for the driver, and brings its recordings to the executors. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.spark.source;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

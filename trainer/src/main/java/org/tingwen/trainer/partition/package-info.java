/** Training the partitioner's mixtures. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.partition;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Archives of millions of stories, and servers under full load. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.benchmarks.scale;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/**
 * The driver, which decides what is left to do and hands it out. It alone writes to the index, so
 * an executor may die at any moment.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.spark.job;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

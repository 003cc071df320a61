/**
 * What an executor does with one recording. A task changes nothing outside its own scratch folder,
 * so it may be run twice.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.spark.task;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

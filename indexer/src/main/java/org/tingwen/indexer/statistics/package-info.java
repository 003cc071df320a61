/**
 * What ranking needs to know of the whole archive. A story's vector length depends on the IDF of
 * every term in it, so it changes whenever any story comes or goes. A {@link
 * org.tingwen.indexer.statistics.Census} measures all lengths now and then, and a story that is
 * written in between is measured by the document frequencies of the last one.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.statistics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/**
 * The index folder and its formats. {@link org.tingwen.indexer.store.Snapshot} reads one commit of
 * it. Every format is versioned, and a newer one is refused and left untouched.
 *
 * <p>These types serve the indexer and the searcher; applications need only those two.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

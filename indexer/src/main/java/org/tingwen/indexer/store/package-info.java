/**
 * The index folder and its formats. {@link org.tingwen.indexer.store.StoryWriter} changes the
 * index, one writer at a time, and {@link org.tingwen.indexer.store.Snapshot} reads one commit of
 * it. A commit always carries the vector lengths that are exact for its stories. Every format is
 * versioned, and a newer one is refused and left untouched.
 *
 * <p>These types serve the indexer and the searcher; applications need only those two.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

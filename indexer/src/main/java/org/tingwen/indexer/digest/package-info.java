/**
 * What showing a story as a hit takes, apart from the query: its terms with their places, its
 * clauses and its headline. Working that out takes far longer than ranking does, so it is done
 * once, when the story is indexed.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.digest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

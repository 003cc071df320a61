/**
 * The archive as it was broadcast: stories by day, station and programme, and whole recordings.
 * Nothing here ranks.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.searcher.browse;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

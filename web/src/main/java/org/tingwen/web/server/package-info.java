/**
 * Serves an index over HTTP: the JSON API and the search page. Start a {@link
 * org.tingwen.web.server.SearchServer}.
 *
 * <p>Every error is {@code {"error": "..."}} with a fitting status. Recordings are reached through
 * the index alone, never by a path from the request.
 */
@NullMarked
package org.tingwen.web.server;

import org.jspecify.annotations.NullMarked;

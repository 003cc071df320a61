/**
 * A query to ranked stories: the way in is {@link org.tingwen.searcher.search.Searcher}. Requests
 * and results are immutable, and a request checks its arguments and names the bad value. Ties go by
 * story id, so a ranking is the same on every run and pages never overlap.
 */
@NullMarked
package org.tingwen.searcher.search;

import org.jspecify.annotations.NullMarked;

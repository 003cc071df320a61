/**
 * Where a name was said: what {@code Searcher.mentions} answers with, and the same matcher as a
 * Lucene query. All are immutable.
 */
@NullMarked
package org.tingwen.searcher.mention;

import org.jspecify.annotations.NullMarked;

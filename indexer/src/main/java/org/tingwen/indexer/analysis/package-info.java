/**
 * Text to index terms, at three scales: words, toneless syllables and overlapping syllable pairs.
 * Stories and queries go through the same {@link org.tingwen.indexer.analysis.MandarinAnalyzer}.
 * Offsets count UTF-16 units of the text as it was given.
 */
@NullMarked
package org.tingwen.indexer.analysis;

import org.jspecify.annotations.NullMarked;

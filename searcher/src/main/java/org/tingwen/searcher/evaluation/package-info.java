/**
 * Measures rankings against relevance judgments. Measures that bear {@code trec_eval}'s names equal
 * its own. {@code mAP@k} is not among them: it divides by the relevant stories found in the top k,
 * where {@code map_cut_k} divides by all relevant stories.
 */
@NullMarked
package org.tingwen.searcher.evaluation;

import org.jspecify.annotations.NullMarked;

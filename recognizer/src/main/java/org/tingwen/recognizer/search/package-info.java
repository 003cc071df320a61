/**
 * From senone scores to words: a bigram beam search that leaves a word graph, rescoring of the
 * graph, and each word's confidence and alternatives. Scores are natural logarithms in the units of
 * the language model. Public for the trainer only: not a supported API.
 */
@NullMarked
package org.tingwen.recognizer.search;

import org.jspecify.annotations.NullMarked;

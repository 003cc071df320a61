/**
 * From senone scores to words: a bigram beam search that leaves a word graph, rescoring of the
 * graph, and each word's confidence and alternatives. Scores are natural logarithms in the units of
 * the language model.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.search;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The way in: {@link org.tingwen.trainer.ladder.Training} takes corpora to a model folder. */
@NullMarked
package org.tingwen.trainer.ladder;

import org.jspecify.annotations.NullMarked;

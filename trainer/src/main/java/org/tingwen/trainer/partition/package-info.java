/** Training the partitioner's mixtures. Public for the other packages only: not a supported API. */
@NullMarked
package org.tingwen.trainer.partition;

import org.jspecify.annotations.NullMarked;

/** Reading speech and text corpora. Public for the other packages only: not a supported API. */
@NullMarked
package org.tingwen.trainer.corpus;

import org.jspecify.annotations.NullMarked;

/** Lists the clips of speech corpora, in the folders and tables that they are published in. */
@NullMarked
package org.tingwen.trainer.layout;

import org.jspecify.annotations.NullMarked;

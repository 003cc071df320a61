/** Lists the clips of speech corpora, in the folders and tables that they are published in. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.layout;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

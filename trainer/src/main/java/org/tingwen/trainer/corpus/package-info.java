/** Reading speech and text corpora. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.corpus;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

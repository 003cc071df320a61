/** Trains the network that tells Mandarin from other languages. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.identification;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

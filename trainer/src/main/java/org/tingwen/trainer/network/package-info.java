/**
 * Neural layers with their gradients, an optimizer, and export to ONNX. Activations are {@code
 * float[frame][unit]}: loops over whole rows are the ones that the JIT compiler vectorizes.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.trainer.network;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

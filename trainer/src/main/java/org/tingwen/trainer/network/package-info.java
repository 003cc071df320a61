/**
 * Neural layers with their gradients, an optimizer, and export to ONNX. Activations are {@code
 * float[frame][unit]}: loops over whole rows are the ones that the JIT compiler vectorizes. Public
 * for the other packages only: not a supported API.
 */
@NullMarked
package org.tingwen.trainer.network;

import org.jspecify.annotations.NullMarked;

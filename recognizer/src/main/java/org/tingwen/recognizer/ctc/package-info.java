/**
 * Pretrained CTC models in ONNX form, as exported for sherpa-onnx. Samples go through a {@code
 * FrontEnd} and a {@code Network} to {@code Posteriors}; a {@code PrefixSearch} finds the likeliest
 * tokens under the {@code Bias} of any adaptation; {@code Wording} makes timed words of them.
 * Public for the rest of the recognizer only: not a supported API.
 */
@NullMarked
package org.tingwen.recognizer.ctc;

import org.jspecify.annotations.NullMarked;

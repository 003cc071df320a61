package org.tingwen.trainer.network;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What a forward pass knows beside its input.
 *
 * @param ends the frame after each sequence of the input; a causal layer stays within a sequence
 * @param random null outside training, where no layer is dropped
 */
public record Pass(List<Integer> ends, @Nullable SplittableRandom random) {
  /** One sequence, with nothing random. */
  public static Pass inference(int frames) {
    return new Pass(List.of(frames), null);
  }
}

package org.tingwen.trainer.network;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Each unit becomes a learned mixture of its own values in the frames around. */
public final class TimeDelay implements Layer {
  private static final double BRANCH_GAIN = 0.4;
  private static final double DROP_RATE = 0.1;

  private final int reach;
  private final Parameter taps;

  TimeDelay(int width, int reach, Random random) {
    this.reach = reach;
    taps = new Parameter(2 * reach + 1, width, 0.3, Parameter.Role.SCALE, random);
  }

  /** A residual block: a time delay, and two layers through a greater width. */
  public static Layer block(int width, int expanded, int reach, Random random) {
    return block(width, expanded, reach, new Chain(), random);
  }

  /** The same, with a layer such as {@link Dropout} between the two. */
  public static Layer block(int width, int expanded, int reach, Layer between, Random random) {
    Layer branch =
        new Chain(
            new TimeDelay(width, reach, random),
            new LayerNorm(width),
            Linear.hidden(1, width, expanded, Math.sqrt(2), random),
            new Relu(),
            between,
            Linear.hidden(1, expanded, width, BRANCH_GAIN, random));
    return new Sum(new Chain(), branch, DROP_RATE);
  }

  @Override
  public Activation forward(float[][] input, Pass pass) {
    float[][] output = new float[input.length][input[0].length];
    for (int t = 0; t < input.length; t++) {
      for (int source = Math.max(0, t - reach);
          source <= Math.min(input.length - 1, t + reach);
          source++) {
        Rows.addProducts(output[t], taps.values()[source - t + reach], input[source]);
      }
    }
    return new Activation(output, gradient -> backward(input, gradient));
  }

  private float[][] backward(float[][] input, float[][] gradient) {
    float[][] ofInput = new float[input.length][input[0].length];
    float[][] ofTaps = new float[2 * reach + 1][input[0].length];
    for (int t = 0; t < input.length; t++) {
      for (int source = Math.max(0, t - reach);
          source <= Math.min(input.length - 1, t + reach);
          source++) {
        Rows.addProducts(ofInput[source], taps.values()[source - t + reach], gradient[t]);
        Rows.addProducts(ofTaps[source - t + reach], input[source], gradient[t]);
      }
    }
    taps.addGradient(ofTaps);
    return ofInput;
  }

  @Override
  public String export(OnnxGraph graph, String input) {
    List<String> delayed = graph.delayed(input, reach);
    return graph.node(
        "Sum",
        IntStream.range(0, delayed.size())
            .mapToObj(tap -> graph.node("Mul", delayed.get(tap), graph.vector(taps.values()[tap])))
            .toArray(String[]::new));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(taps);
  }
}

package org.tingwen.trainer.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.tingwen.recognizer.features.Frames;

/** An affine map. Where a frame is several inputs wide, each is mapped alike. */
public final class Linear implements Layer {
  /** Below this many weights, int8 would save little and cost accuracy. */
  private static final int LEAST_QUANTIZED = 50_000;

  private final int inputs;
  private final int outputs;
  private final int positions;
  private final Parameter weights;
  private final Parameter bias;

  private Linear(
      int positions, int inputs, int outputs, double gain, Parameter.Role role, Random random) {
    this.positions = positions;
    this.inputs = inputs;
    this.outputs = outputs;
    weights = new Parameter(inputs, outputs, gain / Math.sqrt(inputs), role, random);
    bias = new Parameter(1, outputs, 0, Parameter.Role.SCALE, random);
  }

  /** The gain is the first ratio of the output's spread to the input's. */
  public static Linear hidden(int positions, int inputs, int outputs, double gain, Random random) {
    return new Linear(positions, inputs, outputs, gain, Parameter.Role.HIDDEN_WEIGHTS, random);
  }

  /** A last layer, which starts at zero. */
  public static Linear output(int inputs, int outputs) {
    return new Linear(1, inputs, outputs, 0, Parameter.Role.OUTPUT_WEIGHTS, new Random(0));
  }

  /** One row for each input. */
  public float[][] weights() {
    return weights.values();
  }

  public float[] bias() {
    return bias.values()[0];
  }

  @Override
  public Activation forward(float[][] input, Pass pass) {
    return new Activation(
        apply(input.length, inTurn(input)),
        gradient -> ofInput(learn(gradient, inTurn(input))).rows(input.length));
  }

  private static Supplier<float[]> inTurn(float[][] frames) {
    return Arrays.asList(frames).iterator()::next;
  }

  /** The outputs of so many frames. */
  float[][] apply(int count, Supplier<float[]> input) {
    Blas.Buffer left = Blas.buffer(0).load(count * positions, inputs, input);
    Blas.Buffer right = Blas.buffer(1).load(weights(), outputs);
    float[][] output = Blas.buffer(2).product(left, false, right, false).rows(count);
    float[] biases = new float[positions * outputs];
    for (int position = 0; position < positions; position++) {
      System.arraycopy(bias(), 0, biases, position * outputs, outputs);
    }
    for (float[] frame : output) {
      Frames.addScaled(frame, biases, 1);
    }
    return output;
  }

  /** Adds to the parameters' gradients, and returns that of the output for {@link #ofInput}. */
  Blas.Buffer learn(float[][] gradient, Supplier<float[]> input) {
    float[] sums = Rows.sum(gradient);
    for (int start = 0; start < sums.length; start += outputs) {
      bias.addGradient(Arrays.copyOfRange(sums, start, start + outputs));
    }
    Blas.Buffer left = Blas.buffer(0).load(gradient.length * positions, inputs, input);
    Blas.Buffer ofOutput = Blas.buffer(1).load(gradient, outputs);
    Blas.Buffer ofWeights = Blas.buffer(2).product(left, true, ofOutput, false);
    synchronized (weights) {
      ofWeights.addTo(weights.gradient());
    }
    return ofOutput;
  }

  Blas.Buffer ofInput(Blas.Buffer ofOutput) {
    return Blas.buffer(2).product(ofOutput, false, Blas.buffer(0).load(weights(), outputs), true);
  }

  @Override
  public String export(OnnxGraph graph, String input) {
    String rows = graph.node("Reshape", input, graph.integers(-1, inputs));
    String product =
        inputs * outputs < LEAST_QUANTIZED
            ? graph.node("MatMul", rows, graph.matrix(weights()))
            : graph.quantizedProduct(rows, weights());
    String sum = graph.node("Add", product, graph.vector(bias()));
    return graph.node("Reshape", sum, graph.integers(-1, (long) positions * outputs));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(weights, bias);
  }
}

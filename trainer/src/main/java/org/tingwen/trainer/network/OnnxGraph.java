package org.tingwen.trainer.network;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds an ONNX model of one input and one output. Field numbers are those of onnx.proto. */
public final class OnnxGraph {
  private static final int IR_VERSION = 8;
  private static final int OPSET = 17;
  static final int FLOAT = 1;
  static final int INT8 = 3;
  private static final int INT64 = 7;
  private static final int INT_ATTRIBUTE = 2;

  /** Not 127: without VNNI, x86 sums pairs of 8-bit products in 16 bits, which would saturate. */
  private static final int LARGEST_WEIGHT = 64;

  /** A protocol buffer message, written without a schema. */
  private static final class Message {
    private final UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();

    Message add(int field, long value) {
      fields.mergeVarintField(field, Math.toIntExact(value));
      return this;
    }

    Message add(int field, ByteString value) {
      fields.mergeLengthDelimitedField(field, value);
      return this;
    }

    Message add(int field, String value) {
      return add(field, ByteString.copyFromUtf8(value));
    }

    Message add(int field, Message value) {
      return add(field, value.fields.build().toByteString());
    }
  }

  private final Message graph = new Message().add(2, "acoustic model");
  private int names;

  private OnnxGraph() {}

  /** The file for a network from {@code [frames, width]} to as many frames. */
  public static byte[] export(
      Layer network, String input, int width, Map<String, String> metadata) {
    var builder = new OnnxGraph();
    String output = network.export(builder, input);
    builder.graph.add(11, matrixType(input, new Message().add(1, width)));
    builder.graph.add(12, matrixType(output, new Message().add(2, "outputs")));
    Message model =
        new Message()
            .add(1, IR_VERSION)
            .add(2, "tingwen")
            .add(7, builder.graph)
            .add(8, new Message().add(2, OPSET));
    metadata.forEach((key, value) -> model.add(14, new Message().add(1, key).add(2, value)));
    return model.fields.build().toByteArray();
  }

  private static Message matrixType(String name, Message width) {
    Message shape = new Message().add(1, new Message().add(2, "frames")).add(1, width);
    return new Message()
        .add(1, name)
        .add(2, new Message().add(1, new Message().add(1, FLOAT).add(2, shape)));
  }

  String node(String operator, String... inputs) {
    return node(operator, Map.of(), List.of(inputs));
  }

  String node(String operator, Map<String, Integer> attributes, List<String> inputs) {
    return node(operator, attributes, inputs, 1).get(0);
  }

  private List<String> node(
      String operator, Map<String, Integer> attributes, List<String> inputs, int outputs) {
    Message node = new Message().add(4, operator);
    List<String> results = Stream.generate(this::newName).limit(outputs).toList();
    inputs.forEach(input -> node.add(1, input));
    results.forEach(result -> node.add(2, result));
    attributes.forEach(
        (name, value) ->
            node.add(5, new Message().add(1, name).add(3, value).add(20, INT_ATTRIBUTE)));
    graph.add(1, node);
    return results;
  }

  /**
   * Copies of the input moved from {@code reach} frames back to as many ahead, padded with zeros.
   */
  List<String> delayed(String input, int reach) {
    String padded = node("Pad", input, integers(reach, 0, reach, 0));
    return IntStream.rangeClosed(0, 2 * reach)
        .mapToObj(
            start ->
                node(
                    "Slice",
                    padded,
                    integers(start),
                    integers(start == 2 * reach ? Long.MAX_VALUE : start - 2L * reach)))
        .toList();
  }

  /** A product in 8 bits, with a scale for each column of the weights and one for the input. */
  String quantizedProduct(String input, float[][] weights) {
    float[] scales = new float[weights[0].length];
    Arrays.fill(scales, 1e-12f);
    for (float[] row : weights) {
      for (int column = 0; column < scales.length; column++) {
        scales[column] = Math.max(scales[column], Math.abs(row[column]) / LARGEST_WEIGHT);
      }
    }
    ByteBuffer bytes = buffer(weights.length * scales.length);
    for (float[] row : weights) {
      for (int column = 0; column < scales.length; column++) {
        bytes.put((byte) Math.round(row[column] / scales[column]));
      }
    }
    List<String> coded = node("DynamicQuantizeLinear", Map.of(), List.of(input), 3);
    String product =
        node(
            "MatMulInteger",
            coded.get(0),
            tensor(INT8, bytes, weights.length, scales.length),
            coded.get(2));
    String widened = node("Cast", Map.of("to", FLOAT), List.of(product));
    return node("Mul", widened, node("Mul", coded.get(1), vector(scales)));
  }

  String integers(long... values) {
    ByteBuffer bytes = buffer(values.length * Long.BYTES);
    bytes.asLongBuffer().put(values);
    return tensor(INT64, bytes, values.length);
  }

  String vector(float[] values) {
    return tensor(FLOAT, floats(values), values.length);
  }

  String matrix(float[][] rows) {
    return tensor(FLOAT, floats(rows), rows.length, rows[0].length);
  }

  private static ByteBuffer floats(float[]... rows) {
    ByteBuffer bytes = buffer(rows.length * rows[0].length * Float.BYTES);
    Arrays.stream(rows).forEach(bytes.asFloatBuffer()::put);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private String tensor(int type, ByteBuffer bytes, int... shape) {
    String name = newName();
    Message tensor =
        new Message().add(2, type).add(8, name).add(9, ByteString.copyFrom(bytes.clear()));
    Arrays.stream(shape).forEach(size -> tensor.add(1, size));
    graph.add(5, tensor);
    return name;
  }

  private String newName() {
    return "t" + names++;
  }
}

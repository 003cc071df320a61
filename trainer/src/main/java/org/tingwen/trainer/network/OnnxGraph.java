package org.tingwen.trainer.network;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TensorShapeProto.Dimension;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds an ONNX model of one input and one output. */
public final class OnnxGraph {
  private static final int IR_VERSION = 8;
  private static final int OPSET = 17;

  /** Not 127: without VNNI, x86 sums pairs of 8-bit products in 16 bits, which would saturate. */
  private static final int LARGEST_WEIGHT = 64;

  private final GraphProto.Builder graph = GraphProto.newBuilder().setName("network");
  private final String networkInput;
  private int names;

  private OnnxGraph(String networkInput) {
    this.networkInput = networkInput;
  }

  /**
   * The file for a network from {@code [frames, width]} to as many frames, such as a {@link
   * Layer#export}.
   */
  public static byte[] export(
      BiFunction<OnnxGraph, String, String> network,
      String input,
      int width,
      Map<String, String> metadata) {
    var builder = new OnnxGraph(input);
    String output = network.apply(builder, input);
    builder.graph.addInput(matrixType(input, Dimension.newBuilder().setDimValue(width)));
    builder.graph.addOutput(matrixType(output, Dimension.newBuilder().setDimParam("outputs")));
    ModelProto.Builder model =
        ModelProto.newBuilder()
            .setIrVersion(IR_VERSION)
            .setProducerName("tingwen")
            .setGraph(builder.graph);
    model.addOpsetImportBuilder().setVersion(OPSET);
    metadata.forEach((key, value) -> model.addMetadataPropsBuilder().setKey(key).setValue(value));
    return model.build().toByteArray();
  }

  private static ValueInfoProto matrixType(String name, Dimension.Builder width) {
    ValueInfoProto.Builder value = ValueInfoProto.newBuilder().setName(name);
    TypeProto.Tensor.Builder type = value.getTypeBuilder().getTensorTypeBuilder();
    type.setElemType(DataType.FLOAT_VALUE);
    type.getShapeBuilder().addDim(Dimension.newBuilder().setDimParam("frames")).addDim(width);
    return value.build();
  }

  String node(String operator, String... inputs) {
    return node(operator, Map.of(), List.of(inputs));
  }

  String node(String operator, Map<String, Integer> attributes, List<String> inputs) {
    NodeProto.Builder node = addNode(operator, inputs, 1);
    attributes.forEach(
        (name, value) -> addAttribute(node, name, AttributeType.INT).setI(value.longValue()));
    return node.getOutput(0);
  }

  /** The mean of some outputs of one shape. */
  public String mean(List<String> outputs) {
    return outputs.size() == 1 ? outputs.get(0) : node("Mean", Map.of(), outputs);
  }

  /** A column of the network's input, as a vector of integers. */
  String column(int column) {
    return node("Reshape", columns(column), integers(-1));
  }

  private String columns(long... columns) {
    String picked = node("Gather", Map.of("axis", 1), List.of(networkInput, integers(columns)));
    return node("Cast", Map.of("to", DataType.INT64_VALUE), List.of(picked));
  }

  /** One log probability a frame: that at the row and the unit which two input columns name. */
  public String logSoftmaxAt(String scores, int rowColumn, int unitColumn) {
    String picked = node("GatherND", node("LogSoftmax", scores), columns(rowColumn, unitColumn));
    return node("Reshape", picked, integers(-1, 1));
  }

  String transposed(String input, long... axes) {
    NodeProto.Builder node = addNode("Transpose", List.of(input), 1);
    Arrays.stream(axes).forEach(addAttribute(node, "perm", AttributeType.INTS)::addInts);
    return node.getOutput(0);
  }

  /** A number that is not learned, and so is no initializer for {@link OnnxWeights} to find. */
  String constant(float value) {
    NodeProto.Builder node = addNode("Constant", List.of(), 1);
    addAttribute(node, "value_float", AttributeType.FLOAT).setF(value);
    return node.getOutput(0);
  }

  private NodeProto.Builder addNode(String operator, List<String> inputs, int outputs) {
    return graph
        .addNodeBuilder()
        .setOpType(operator)
        .addAllInput(inputs)
        .addAllOutput(Stream.generate(this::newName).limit(outputs).toList());
  }

  private static AttributeProto.Builder addAttribute(
      NodeProto.Builder node, String name, AttributeType type) {
    return node.addAttributeBuilder().setName(name).setType(type);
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
    List<String> coded = addNode("DynamicQuantizeLinear", List.of(input), 3).getOutputList();
    String product =
        node(
            "MatMulInteger",
            coded.get(0),
            tensor(DataType.INT8, bytes, weights.length, scales.length),
            coded.get(2));
    String widened = node("Cast", Map.of("to", DataType.FLOAT_VALUE), List.of(product));
    return node("Mul", widened, node("Mul", coded.get(1), vector(scales)));
  }

  String integers(long... values) {
    ByteBuffer bytes = buffer(values.length * Long.BYTES);
    bytes.asLongBuffer().put(values);
    return tensor(DataType.INT64, bytes, values.length);
  }

  String vector(float[] values) {
    return tensor(DataType.FLOAT, floats(values), values.length);
  }

  String matrix(float[][] rows) {
    return tensor(DataType.FLOAT, floats(rows), rows.length, rows[0].length);
  }

  private static ByteBuffer floats(float[]... rows) {
    ByteBuffer bytes = buffer(rows.length * rows[0].length * Float.BYTES);
    Arrays.stream(rows).forEach(bytes.asFloatBuffer()::put);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private String tensor(DataType type, ByteBuffer bytes, int... shape) {
    TensorProto.Builder tensor =
        graph
            .addInitializerBuilder()
            .setName(newName())
            .setDataType(type.getNumber())
            .setRawData(ByteString.copyFrom(bytes.clear()));
    Arrays.stream(shape).forEach(tensor::addDims);
    return tensor.getName();
  }

  private String newName() {
    return "t" + names++;
  }
}

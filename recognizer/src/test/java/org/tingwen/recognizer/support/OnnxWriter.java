package org.tingwen.recognizer.support;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes an ONNX model of any interface. The numbers are those of onnx.proto. */
public final class OnnxWriter {
  public static final int FLOAT = 1;
  public static final int UINT8 = 2;
  public static final int INT32 = 6;
  public static final int INT64 = 7;

  private final List<ByteString> graph = new ArrayList<>(List.of(field(2, "stand-in")));

  /** A dimension is a number, or the name of a size that varies. */
  public String input(String name, int type, Object... shape) {
    graph.add(field(11, declaration(name, type, shape)));
    return name;
  }

  public void output(String name, String value, int type, Object... shape) {
    graph.add(field(1, List.of(field(1, value), field(2, name), field(4, "Identity"))));
    graph.add(field(12, declaration(name, type, shape)));
  }

  private static List<ByteString> declaration(String name, int type, Object... shape) {
    List<ByteString> dimensions = new ArrayList<>();
    for (Object size : shape) {
      dimensions.add(field(1, field(size instanceof String ? 2 : 1, size)));
    }
    return List.of(
        field(1, name), field(2, field(1, List.of(field(1, type), field(2, dimensions)))));
  }

  public String node(String operator, String... inputs) {
    return node(operator, Map.of(), inputs);
  }

  /**
   * An attribute is an integer or a list of them. Further outputs are the result's name and 1, 2.
   */
  public String node(String operator, Map<String, Object> attributes, String... inputs) {
    String name = "n" + graph.size() + "_";
    List<ByteString> node = new ArrayList<>(List.of(field(4, operator), field(2, name)));
    if (operator.equals("DynamicQuantizeLinear")) {
      node.addAll(List.of(field(2, name + 1), field(2, name + 2)));
    }
    List.of(inputs).forEach(input -> node.add(field(1, input)));
    attributes.forEach((key, value) -> node.add(field(5, attribute(key, value))));
    graph.add(field(1, node));
    return name;
  }

  private static List<ByteString> attribute(String name, Object value) {
    if (value instanceof List<?> values) {
      List<ByteString> each = values.stream().map(one -> field(8, one)).toList();
      return List.of(field(1, name), field(20, 7), ByteString.copyFrom(each));
    }
    return List.of(field(1, name), field(20, 2), field(3, value));
  }

  public String floats(float[] values, int... shape) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    return constant(FLOAT, bytes.array(), shape);
  }

  public String scalar(double value) {
    return floats(new float[] {(float) value});
  }

  public String longs(long... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(values);
    return constant(INT64, bytes.array(), values.length);
  }

  public String constant(int type, byte[] bytes, int... shape) {
    String name = "c" + graph.size();
    List<ByteString> tensor =
        new ArrayList<>(
            List.of(field(2, type), field(8, name), field(9, ByteString.copyFrom(bytes))));
    for (int size : shape) {
      tensor.add(field(1, size));
    }
    graph.add(field(5, tensor));
    return name;
  }

  /** In operator set 13, as the published exports are. */
  public byte[] toBytes(Map<String, String> metadata) {
    List<ByteString> model =
        new ArrayList<>(List.of(field(1, 7), field(8, field(2, 13)), field(7, graph)));
    metadata.forEach((key, value) -> model.add(field(14, List.of(field(1, key), field(2, value)))));
    return ByteString.copyFrom(model).toByteArray();
  }

  /** The value is an integer, a string, bytes, or a message as a list of its fields. */
  private static ByteString field(int number, Object value) {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    try {
      if (value instanceof Integer integer) {
        out.writeInt64(number, integer);
      } else if (value instanceof String text) {
        out.writeString(number, text);
      } else if (value instanceof List<?> fields) {
        out.writeBytes(
            number, ByteString.copyFrom(fields.stream().map(ByteString.class::cast).toList()));
      } else {
        out.writeBytes(number, (ByteString) value);
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteString();
  }
}

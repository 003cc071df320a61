package org.tingwen.trainer.network;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Reads the parameters back from a file that {@link OnnxGraph} wrote. */
public final class OnnxWeights {
  private OnnxWeights() {}

  /**
   * Gives a network the values that one of its shape was exported with, as near as 8 bits kept
   * them. Layers export their parameters in the order in which they list them.
   */
  public static void restore(Layer network, byte[] onnx) throws IOException {
    Deque<float[]> rows = rows(messages(UnknownFieldSet.parseFrom(onnx), 7).get(0));
    for (Parameter parameter : network.parameters()) {
      for (float[] row : parameter.values()) {
        float[] saved = rows.poll();
        if (saved == null || saved.length != row.length) {
          throw otherShape();
        }
        System.arraycopy(saved, 0, row, 0, row.length);
      }
    }
    if (!rows.isEmpty()) {
      throw otherShape();
    }
  }

  private static IOException otherShape() {
    return new IOException("the network is not of the shape that this Tingwen trains");
  }

  /** The rows of every learned tensor. One of 8 bits is followed by the scales of its columns. */
  private static Deque<float[]> rows(UnknownFieldSet graph) throws IOException {
    Set<ByteString> fixed = new HashSet<>();
    for (UnknownFieldSet node : messages(graph, 1)) {
      if (strings(node, 4).contains(ByteString.copyFromUtf8("LayerNormalization"))) {
        fixed.addAll(strings(node, 1));
      }
    }
    Deque<float[]> rows = new ArrayDeque<>();
    Iterator<UnknownFieldSet> tensors = messages(graph, 5).iterator();
    while (tensors.hasNext()) {
      UnknownFieldSet tensor = tensors.next();
      if (is(tensor, OnnxGraph.INT8) && tensors.hasNext()) {
        float[] scales = floats(tensors.next()).get(0);
        ByteBuffer bytes = data(tensor);
        while (bytes.remaining() >= scales.length) {
          float[] row = scales.clone();
          for (int column = 0; column < row.length; column++) {
            row[column] *= bytes.get();
          }
          rows.add(row);
        }
      } else if (is(tensor, OnnxGraph.FLOAT) && Collections.disjoint(fixed, strings(tensor, 8))) {
        rows.addAll(floats(tensor));
      }
    }
    return rows;
  }

  private static List<float[]> floats(UnknownFieldSet tensor) throws IOException {
    List<Long> shape = tensor.getField(1).getVarintList();
    java.nio.FloatBuffer values = data(tensor).asFloatBuffer();
    long width = shape.isEmpty() ? 0 : shape.get(shape.size() - 1);
    if (width < 1 || width > values.remaining()) {
      throw otherShape();
    }
    List<float[]> rows = new ArrayList<>();
    while (values.remaining() >= width) {
      float[] row = new float[(int) width];
      values.get(row);
      rows.add(row);
    }
    return rows;
  }

  private static boolean is(UnknownFieldSet tensor, long type) {
    return tensor.getField(2).getVarintList().contains(type);
  }

  private static ByteBuffer data(UnknownFieldSet tensor) {
    return ByteString.copyFrom(strings(tensor, 9))
        .asReadOnlyByteBuffer()
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static List<ByteString> strings(UnknownFieldSet message, int field) {
    return message.getField(field).getLengthDelimitedList();
  }

  private static List<UnknownFieldSet> messages(UnknownFieldSet message, int field)
      throws IOException {
    List<UnknownFieldSet> messages = new ArrayList<>();
    for (ByteString bytes : strings(message, field)) {
      messages.add(UnknownFieldSet.parseFrom(bytes));
    }
    return messages;
  }
}

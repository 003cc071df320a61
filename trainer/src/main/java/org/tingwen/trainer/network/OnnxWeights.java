package org.tingwen.trainer.network;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the parameters back from a file that {@link OnnxGraph} wrote. */
public final class OnnxWeights {
  private OnnxWeights() {}

  /**
   * Gives a network the values that one of its shape was exported with, as near as 8 bits kept
   * them. Layers export their parameters in the order in which they list them.
   */
  public static void restore(Layer network, byte[] onnx) throws IOException {
    Deque<float[]> rows = rows(ModelProto.parseFrom(onnx).getGraph());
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

  public static Map<String, String> metadata(byte[] onnx) throws IOException {
    Map<String, String> metadata = new HashMap<>();
    ModelProto.parseFrom(onnx)
        .getMetadataPropsList()
        .forEach(entry -> metadata.put(entry.getKey(), entry.getValue()));
    return metadata;
  }

  private static IOException otherShape() {
    return new IOException("the network is not of the shape that this Tingwen trains");
  }

  /** The rows of every learned tensor. One of 8 bits is followed by the scales of its columns. */
  private static Deque<float[]> rows(GraphProto graph) throws IOException {
    Set<String> fixed =
        graph.getNodeList().stream()
            .filter(node -> node.getOpType().equals("LayerNormalization"))
            .flatMap(node -> node.getInputList().stream())
            .collect(Collectors.toSet());
    Deque<float[]> rows = new ArrayDeque<>();
    Iterator<TensorProto> tensors = graph.getInitializerList().iterator();
    while (tensors.hasNext()) {
      TensorProto tensor = tensors.next();
      if (tensor.getDataType() == DataType.INT8_VALUE && tensors.hasNext()) {
        float[] scales = floats(tensors.next()).get(0);
        ByteBuffer bytes = data(tensor);
        while (bytes.remaining() >= scales.length) {
          float[] row = scales.clone();
          for (int column = 0; column < row.length; column++) {
            row[column] *= bytes.get();
          }
          rows.add(row);
        }
      } else if (tensor.getDataType() == DataType.FLOAT_VALUE
          && !fixed.contains(tensor.getName())) {
        rows.addAll(floats(tensor));
      }
    }
    return rows;
  }

  private static List<float[]> floats(TensorProto tensor) throws IOException {
    List<Long> shape = tensor.getDimsList();
    FloatBuffer values = data(tensor).asFloatBuffer();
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

  private static ByteBuffer data(TensorProto tensor) {
    return tensor.getRawData().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }
}

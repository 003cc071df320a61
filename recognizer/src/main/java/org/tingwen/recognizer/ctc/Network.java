package org.tingwen.recognizer.ctc;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.store.OnnxSessions;

/** An ONNX file that is known to run. Tensors are bound by position, as sherpa-onnx binds them. */
final class Network implements AutoCloseable {
  private final OrtSession session;
  private final Export export;
  private final List<String> inputs;
  private final int tokenCount;

  private Network(OrtSession session) throws IOException, OrtException {
    this.session = session;
    export = Export.of(OnnxSessions.metadata(session));
    inputs = List.copyOf(session.getInputNames());
    checkInputs();
    // The graph need not declare its width, and a trial finds whatever else is wrong with it.
    tokenCount = run(export.frontEnd().rows(new float[SampleSource.RATE / 2])).tokenCount();
  }

  static Network open(Path file) throws IOException {
    OrtSession session = OnnxSessions.open(file);
    try {
      return new Network(session);
    } catch (OrtException e) {
      OnnxSessions.close(session);
      throw OnnxSessions.unusable(e);
    } catch (IOException e) {
      OnnxSessions.close(session);
      throw e;
    }
  }

  private void checkInputs() throws IOException, OrtException {
    List<OnnxJavaType> expected = new ArrayList<>(List.of(OnnxJavaType.FLOAT));
    expected.addAll(Collections.nCopies(1 + export.settings().size(), export.integers()));
    List<OnnxJavaType> found =
        session.getInputInfo().values().stream()
            .map(NodeInfo::getInfo)
            .map(info -> info instanceof TensorInfo tensor ? tensor.type : OnnxJavaType.UNKNOWN)
            .toList();
    if (!found.equals(expected)) {
      throw new IOException(
          "its inputs are " + found + ", but a " + export.family() + " model takes " + expected);
    }
  }

  Export export() {
    return export;
  }

  int tokenCount() {
    return tokenCount;
  }

  /** The posteriors of the speech, without those of any tags before it. */
  Posteriors run(float[][] rows) throws IOException {
    Map<String, OnnxTensor> tensors = new HashMap<>();
    try {
      tensors.put(inputs.get(0), OnnxSessions.tensorOf(rows, 1, rows.length, rows[0].length));
      tensors.put(inputs.get(1), integer(rows.length));
      for (int i = 0; i < export.settings().size(); i++) {
        tensors.put(inputs.get(2 + i), integer(export.settings().get(i)));
      }
      Set<String> first = Set.of(session.getOutputNames().iterator().next());
      try (OrtSession.Result result = session.run(tensors, first)) {
        return posteriors(result.get(0));
      }
    } catch (OrtException e) {
      throw OnnxSessions.unusable(e);
    } finally {
      OnnxValue.close(tensors);
    }
  }

  private Posteriors posteriors(OnnxValue output) throws IOException {
    if (output instanceof OnnxTensor tensor && tensor.getInfo().type == OnnxJavaType.FLOAT) {
      long[] shape = tensor.getInfo().getShape();
      if (shape.length == 3 && shape[0] == 1 && shape[1] >= export.tagRows() && shape[2] > 0) {
        int width = (int) shape[2];
        return Posteriors.of(tensor.getFloatBuffer().position(export.tagRows() * width), width);
      }
    }
    throw new IOException("its first output is not a matrix of scores: " + output.getInfo());
  }

  private OnnxTensor integer(int value) throws OrtException {
    Object array = export.integers() == OnnxJavaType.INT32 ? new int[] {value} : new long[] {value};
    return OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), array);
  }

  @Override
  public void close() {
    OnnxSessions.close(session);
  }
}

package org.tingwen.recognizer.store;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;

/** Opens ONNX models so that each call runs on its caller's thread, and errors are only thrown. */
public final class OnnxSessions {
  @FunctionalInterface
  private interface Source {
    OrtSession open(OrtEnvironment environment, OrtSession.SessionOptions options)
        throws OrtException;
  }

  private OnnxSessions() {}

  public static OrtSession open(byte[] onnx) throws IOException {
    return open((environment, options) -> environment.createSession(onnx, options));
  }

  /** Makes a model of a new session, which is closed if that fails. */
  public static <T> T open(byte[] onnx, IOFunction<OrtSession, T> model) throws IOException {
    OrtSession session = open(onnx);
    try {
      return model.apply(session);
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      close(session);
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Runs a network from one matrix, of a row or more, to another. */
  public static float[][] run(OrtSession session, String input, float[][] rows) {
    try (OnnxTensor tensor = tensorOf(rows, rows.length, rows[0].length);
        OrtSession.Result result = session.run(Map.of(input, tensor))) {
      if (result.get(0).getValue() instanceof float[][] scores) {
        return scores;
      }
      throw new IllegalStateException("the neural model gives no matrix of scores");
    } catch (OrtException e) {
      throw new IllegalStateException("the neural model failed: " + e.getMessage(), e);
    }
  }

  /** Given the arrays themselves, ONNX Runtime would box every number to check their shape. */
  public static OnnxTensor tensorOf(float[][] rows, long... shape) throws OrtException {
    FloatBuffer values = FloatBuffer.allocate(rows.length * rows[0].length);
    for (float[] row : rows) {
      values.put(row);
    }
    return OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), values.flip(), shape);
  }

  public static OrtSession open(Path onnx) throws IOException {
    return open((environment, options) -> environment.createSession(onnx.toString(), options));
  }

  private static OrtSession open(Source source) throws IOException {
    OrtEnvironment environment = OnnxLibrary.environment();
    try (var options = new OrtSession.SessionOptions()) {
      environment.setTelemetry(false);
      options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      options.setIntraOpNumThreads(1);
      // Every utterance has another length, so a remembered layout would never be used again.
      options.setMemoryPatternOptimization(false);
      // In ONNX Runtime 1.20 this rewrite fails on nodes without names, as the trainer writes them.
      options.addConfigEntry(
          "optimization.disable_specified_optimizers", "GatherSliceToSplitFusion");
      return source.open(environment, options);
    } catch (OrtException e) {
      throw unusable(e);
    }
  }

  /** What the model's maker wrote into it. */
  public static Map<String, String> metadata(OrtSession session) throws IOException {
    try {
      return session.getMetadata().getCustomMetadata();
    } catch (OrtException e) {
      throw unusable(e);
    }
  }

  /** Words a failure of the runtime for a user. */
  public static IOException unusable(OrtException e) {
    return new IOException(
        e.getCode() == OrtException.OrtErrorCode.ORT_INVALID_PROTOBUF
            ? "not a usable ONNX model: it is cut off, damaged, or another kind of file"
            : "not a usable ONNX model: " + e.getMessage(),
        e);
  }

  public static void close(OrtSession session) {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException("an ONNX model could not be released", e);
    }
  }
}

package org.tingwen.recognizer.acoustic;

import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.recognizer.store.OnnxSessions;

/**
 * A small network that tells Mandarin from other languages, by how a {@link NeuralModel}'s senone
 * scores follow each other. Each call runs on its caller's thread.
 */
public final class LanguageIdentifier implements AutoCloseable {
  public static final String INPUT = "scores";
  private static final String METADATA_KEY = "tingwen.senones";
  private static final ModelFormat FORMAT = new ModelFormat("language identifier", 1);

  private final OrtSession session;

  private LanguageIdentifier(OrtSession session) {
    this.session = session;
  }

  /** What an ONNX file must carry to be read by {@link #parse}. */
  public static Map<String, String> metadata(int senones) throws IOException {
    return Map.of(METADATA_KEY, FORMAT.encodeAsText(out -> out.natural(senones)));
  }

  /** Refuses one that was made for another number of senones. */
  public static LanguageIdentifier parse(byte[] onnx, int senones) throws IOException {
    return OnnxSessions.open(
        onnx,
        session -> {
          String encoded = OnnxSessions.metadata(session).getOrDefault(METADATA_KEY, "");
          if (FORMAT.decodeText(encoded, ModelInput::natural) != senones) {
            throw new IOException("it was trained for another acoustic network");
          }
          return new LanguageIdentifier(session);
        });
  }

  /** For each frame, the log odds that it is not Mandarin. There must be frames. */
  public double[] logOdds(float[][] scores) {
    return Arrays.stream(OnnxSessions.run(session, INPUT, scores))
        .mapToDouble(frame -> frame[0])
        .toArray();
  }

  @Override
  public void close() {
    OnnxSessions.close(session);
  }
}

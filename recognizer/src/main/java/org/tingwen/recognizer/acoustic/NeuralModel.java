package org.tingwen.recognizer.acoustic;

import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.NeuralFeatures;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.OnnxSessions;

/**
 * A network in ONNX form, from stacked {@link NeuralFeatures} to senone scores. Its metadata holds
 * the state tying, in the usual versioned envelope. Each call runs on its caller's thread.
 */
public final class NeuralModel implements AcousticModel {
  public static final String INPUT = "features";
  private static final String METADATA_KEY = "tingwen.tying";
  private static final ModelFormat FORMAT = new ModelFormat("neural model", 1);

  private final OrtSession session;
  private final StateTying tying;
  private final Function<float[], float[][]> frontEnd;

  private NeuralModel(OrtSession session, StateTying tying, Function<float[], float[][]> frontEnd) {
    this.frontEnd = frontEnd;
    this.session = session;
    this.tying = tying;
  }

  /** What an ONNX file must carry to be read by {@link #parse}. */
  public static Map<String, String> metadata(StateTying tying) throws IOException {
    return Map.of(METADATA_KEY, FORMAT.encodeAsText(tying::write));
  }

  public static NeuralModel parse(byte[] onnx) throws IOException {
    return OnnxSessions.open(onnx, NeuralModel::of);
  }

  private static NeuralModel of(OrtSession session) throws IOException {
    String encoded = OnnxSessions.metadata(session).getOrDefault(METADATA_KEY, "");
    StateTying tying = FORMAT.decodeText(encoded, StateTying::read);
    int senones = tying.senoneCount();
    var model = new NeuralModel(session, tying, NeuralFeatures::extract);
    float[][] trial = model.score(new float[1][NeuralFeatures.STACK * NeuralFeatures.WIDTH]);
    if (trial.length != 1 || trial[0].length != senones) {
      throw new IOException("the network does not score " + senones + " senones");
    }
    return model;
  }

  @Override
  public StateTying tying() {
    return tying;
  }

  @Override
  public double frameSeconds() {
    return NeuralFeatures.STACK * Frames.SECONDS;
  }

  @Override
  public float[][] score(float[] samples) {
    return score(NeuralFeatures.stack(features(samples)));
  }

  /** The network's input, before its frames are stacked. */
  public float[][] features(float[] samples) {
    return frontEnd.apply(samples);
  }

  /** This model with its input normalized for one speaker. The result needs no closing. */
  public NeuralModel adaptedTo(List<float[]> utterances) {
    if (utterances.size() < 2) {
      return this;
    }
    float[] mean = NeuralFeatures.speakerMean(utterances);
    return new NeuralModel(session, tying, samples -> NeuralFeatures.extract(samples, mean));
  }

  /** Scores rows of stacked features. */
  public float[][] score(float[][] rows) {
    return rows.length == 0 ? rows : OnnxSessions.run(session, INPUT, rows);
  }

  @Override
  public void close() {
    OnnxSessions.close(session);
  }
}

package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tingwen.recognizer.ctc.CtcModel;
import org.tingwen.recognizer.store.ModelFolder;

/** Loads recognizers. Loading takes about a second, so keep and share the result. */
public final class Recognizers {
  private Recognizers() {}

  /** The model that comes with Tingwen. */
  public static Recognizer builtIn() throws IOException {
    return builtIn(RecognizerOptions.defaults());
  }

  public static Recognizer builtIn(RecognizerOptions options) throws IOException {
    return new HmmRecognizer(ModelFolder.builtIn(), options);
  }

  /**
   * The model in a folder: one that {@code tingwen train} or {@code adapt} made, or a pretrained
   * CTC model in ONNX form with its {@code tokens.txt}.
   */
  public static Recognizer load(Path folder) throws IOException {
    return load(folder, RecognizerOptions.defaults());
  }

  public static Recognizer load(Path folder, RecognizerOptions options) throws IOException {
    ModelFolder parts = ModelFolder.at(folder);
    if (!CtcModel.isIn(parts)) {
      return new HmmRecognizer(parts, options);
    }
    if (options.has(RecognizerOptions.Step.GAUSSIAN)) {
      throw new IOException(folder + ": a pretrained model has no Gaussians to use");
    }
    Pipeline pipeline =
        Pipeline.read(parts.has(ModelFolder.PARTITIONER) ? parts : ModelFolder.builtIn());
    CtcModel model = CtcModel.read(parts);
    return new CtcRecognizer(model.family() + "-" + parts.fingerprint(), pipeline, model);
  }

  /**
   * Merges the words and alternatives of several recognizers, each with an equal vote. The first
   * gives the turns and the music, and aligns known texts. Closing the result closes them all.
   */
  public static Recognizer combined(List<Recognizer> members) {
    if (members.isEmpty()) {
      throw new IllegalArgumentException("there is no recognizer to combine");
    }
    return members.size() == 1 ? members.get(0) : new CombinedRecognizer(members);
  }
}

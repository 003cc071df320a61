package org.tingwen.recognizer.store;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtLoggingLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.tingwen.recognizer.natives.NativeLibrary;

/** Loads ONNX Runtime. */
final class OnnxLibrary {
  private static final NativeLibrary LIBRARY =
      NativeLibrary.ofTemporaryFiles("ONNX Runtime", OnnxLibrary::load);

  private OnnxLibrary() {}

  static OrtEnvironment environment() {
    LIBRARY.require();
    return OrtEnvironment.getEnvironment();
  }

  /** The runtime only logs why it cannot unpack itself, and then fails for another reason. */
  private static void load() {
    Logger log = Logger.getLogger("ai.onnxruntime.OnnxRuntime");
    List<Throwable> logged = new ArrayList<>();
    log.setFilter(
        entry -> {
          Optional.ofNullable(entry.getThrown()).ifPresent(logged::add);
          return entry.getThrown() == null;
        });
    try {
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    } catch (UnsatisfiedLinkError e) {
      throw logged.isEmpty() ? e : new LinkageError(e.getMessage(), logged.get(0));
    } finally {
      log.setFilter(null);
    }
  }
}

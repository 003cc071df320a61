package org.tingwen.cli.shared;

import java.io.IOException;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;

/** Loads a recognizer when audio first needs one, and shares it until closed. */
public final class LazyRecognizer implements IOSupplier<Recognizer>, AutoCloseable {
  private final IOSupplier<Recognizer> loader;
  private @Nullable Recognizer loaded;

  public LazyRecognizer(IOSupplier<Recognizer> loader) {
    this.loader = loader;
  }

  @Override
  public synchronized Recognizer get() throws IOException {
    if (loaded == null) {
      loaded = loader.get();
    }
    return loaded;
  }

  @Override
  public synchronized void close() {
    if (loaded != null) {
      loaded.close();
    }
  }
}

package org.tingwen.recognizer.natives;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A native library that is loaded on first use. Java gives the cause of a failure only to the first
 * thread that meets it, so it is kept here for the others. Safe to share between threads.
 */
public final class NativeLibrary {
  private final String name;
  private final String folderProperty;
  private final Runnable loader;
  private volatile boolean loaded;
  private @Nullable IOException failure;

  private NativeLibrary(String name, String folderProperty, Runnable loader) {
    this.name = name;
    this.folderProperty = folderProperty;
    this.loader = loader;
  }

  /** One that JavaCPP unpacks into its cache. */
  public static NativeLibrary ofJavaCpp(String name, Runnable loader) {
    return new NativeLibrary(name, "org.bytedeco.javacpp.cachedir", loader);
  }

  /** One that unpacks itself into the folder for temporary files. */
  public static NativeLibrary ofTemporaryFiles(String name, Runnable loader) {
    return new NativeLibrary(name, "java.io.tmpdir", loader);
  }

  /**
   * Loads the library unless it is loaded.
   *
   * @throws UncheckedIOException with the cause and the remedy. It is unchecked so that no caller
   *     takes it for a fault of the file at hand.
   */
  public void require() {
    if (!loaded) {
      load();
    }
  }

  private synchronized void load() {
    if (!loaded && failure == null) {
      try {
        loader.run();
        loaded = true;
      } catch (LinkageError e) {
        var diagnosis = new Diagnosis(Platform.current(), folderProperty);
        failure = new IOException("cannot load " + name + ": " + diagnosis.of(e), e);
      }
    }
    if (failure != null) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }
}

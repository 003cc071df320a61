package org.tingwen.recognizer.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** Copying that can be watched and interrupted. */
final class Streams {
  /** Hears the number of bytes copied so far, and may object. */
  @FunctionalInterface
  interface Watcher {
    void copied(long bytes) throws IOException;
  }

  private Streams() {}

  static long copy(InputStream in, OutputStream out, Watcher watcher) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long copied = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
      copied += count;
      watcher.copied(copied);
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted");
      }
    }
    return copied;
  }
}

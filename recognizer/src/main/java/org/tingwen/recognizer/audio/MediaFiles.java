package org.tingwen.recognizer.audio;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Tells recordings from the other files in a folder. */
@API(status = API.Status.INTERNAL)
public final class MediaFiles {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "3gp", "aac", "ac3", "aif", "aiff", "amr", "ape", "asf", "au", "avi", "bwf", "caf",
          "flac", "flv", "m2ts", "m4a", "m4b", "m4v", "mka", "mkv", "mov", "mp2", "mp3", "mp4",
          "mpeg", "mpg", "mts", "mxf", "oga", "ogg", "ogv", "opus", "ra", "rm", "rmvb", "sph",
          "spx", "ts", "vob", "w64", "wav", "weba", "webm", "wma", "wmv", "wv");

  private MediaFiles() {}

  /** By the name alone. Hidden files, such as the ._ companions that macOS leaves, are not. */
  public static boolean isRecording(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot > 0 && !name.startsWith(".") && EXTENSIONS.contains(name.substring(dot + 1));
  }
}

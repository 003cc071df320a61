package org.tingwen.web.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.util.IO;
import org.tingwen.recognizer.audio.MediaFiles;
import org.tingwen.recognizer.audio.MediaInfo;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.web.http.Refusal;

/** The one folder that the server writes recordings to. It never writes over a file. */
public final class UploadFolder {
  public static final long MEGABYTE = 1 << 20;

  /** Leaves room for a number, within the 255 that file systems allow. */
  private static final int MAX_NAME_BYTES = 240;

  /** What some system takes for a path, or for a device, or refuses. */
  private static final Pattern PATH_SIGNS = Pattern.compile("[/\\\\\\p{Cc}\\p{Cs}\\ufffd]");

  private static final Pattern RESERVED =
      Pattern.compile("(?i)[:*?\"<>|\\p{Cf}]|^(?=(con|prn|aux|nul|com\\d|lpt\\d)\\.)");

  private static final String PARTIAL = ".tingwen-upload-ID.part";

  private final Path folder;
  private final long maxBytes;

  private UploadFolder(Path folder, long maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /**
   * Makes the folder if need be, and clears it of the uploads that a killed server left unfinished.
   */
  public static UploadFolder open(Path folder, long maxBytes) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    Instant abandoned = Instant.now().minus(Duration.ofHours(1));
    try (var partial = Files.newDirectoryStream(folder, PARTIAL.replace("ID", "*"))) {
      for (Path file : partial) {
        if (Files.getLastModifiedTime(file).toInstant().isBefore(abandoned)) {
          Files.delete(file);
        }
      }
    }
    return new UploadFolder(folder.toAbsolutePath().normalize(), maxBytes);
  }

  public long maxBytes() {
    return maxBytes;
  }

  /**
   * Keeps a recording. It is hidden until it is whole and has proved to have sound.
   *
   * @param length in bytes; negative if it is not known
   * @return the name that it got, which has a number if the one offered was taken
   */
  public String save(String offered, InputStream body, long length) throws IOException {
    String name = usable(offered);
    requireWithinLimit(length);
    if (length > Files.getFileStore(folder).getUsableSpace()) {
      throw new Refusal(
          HttpStatus.INSUFFICIENT_STORAGE,
          "disk-full",
          "the server's disk has no room for this file");
    }
    Path partial = folder.resolve(PARTIAL.replace("ID", UUID.randomUUID().toString()));
    try {
      try (OutputStream out = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)) {
        IO.copy(body, out, maxBytes + 1);
      }
      requireWithinLimit(Files.size(partial));
      MediaInfo.read(partial, Playback.PLAIN);
      return publish(partial, name);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** A file with the same stem would lend its subtitles to this one, or lose its id to it. */
  private synchronized String publish(Path partial, String name) throws IOException {
    List<String> taken;
    try (Stream<Path> files = Files.list(folder)) {
      taken = files.map(file -> fold(String.valueOf(file.getFileName()))).toList();
    }
    int dot = name.lastIndexOf('.');
    for (int number = 1; ; number++) {
      String stem = name.substring(0, dot) + (number == 1 ? "" : " (" + number + ")");
      String start = fold(stem + ".");
      if (taken.stream().noneMatch(other -> other.startsWith(start))) {
        Files.move(partial, folder.resolve(stem + name.substring(dot)));
        return stem + name.substring(dot);
      }
    }
  }

  private String usable(String offered) {
    String name = RESERVED.matcher(offered.strip()).replaceAll("_");
    if (PATH_SIGNS.matcher(name).find() || name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
      throw badName("the name must be a file's alone, with no folder, of up to 240 bytes");
    }
    try {
      Path file = folder.resolve(name);
      if (name.isEmpty() || MediaFiles.isLitter(file) || !MediaFiles.isRecording(file)) {
        throw badName("'" + name + "' is not the name of a recording, such as news.mp3");
      }
    } catch (InvalidPathException e) {
      throw badName("the server's file system cannot have the name '" + name + "'");
    }
    return name;
  }

  private void requireWithinLimit(long bytes) {
    if (bytes > maxBytes) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "upload-too-large",
          String.format(
              Locale.ROOT, "the file is larger than the limit of %,d MB", maxBytes / MEGABYTE));
    }
  }

  private static Refusal badName(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, "bad-name", message);
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}

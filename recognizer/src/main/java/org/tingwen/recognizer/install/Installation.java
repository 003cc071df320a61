package org.tingwen.recognizer.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;

/** Takes one source as far as a folder that is known to load. */
final class Installation {
  /** Several times the largest model that is published, and less than fills most disks. */
  private static final long MOST_BYTES = 16L << 30;

  private static final int LICENCE_LINES = 5;

  private final ModelSource source;
  private final Path downloads;
  private final Progress progress;
  private final Map<String, String> record = new HashMap<>();

  Installation(ModelSource source, Path downloads, Progress progress) {
    this.source = source;
    this.downloads = downloads;
    this.progress = progress;
  }

  /** Makes the folder, with scratch files beside it, and returns what to note of the model. */
  Map<String, String> stage(Path folder) throws IOException {
    Files.createDirectory(folder);
    if (!source.isLocal()) {
      var download = new Download(source.location(), downloads, progress);
      Path archive = download.fetch();
      try {
        fromArchive(archive, folder);
      } catch (IOException e) {
        download.discard();
        throw e;
      }
      // Not in a finally: when it is the runtime that cannot load, the archive may well be good.
      download.discard();
    } else if (Files.isDirectory(Path.of(source.location()))) {
      fromFolder(Path.of(source.location()), folder);
    } else if (Files.isRegularFile(Path.of(source.location()))) {
      fromArchive(Path.of(source.location()), folder);
    } else {
      throw new IOException(
          source + ": no such file or folder, and not the name " + PublishedModel.names());
    }
    record.put("source", source.toString());
    record.put("licence", source.licence().isPresent() ? source.licence().get() : licence(folder));
    return record;
  }

  private void fromFolder(Path original, Path folder) throws IOException {
    if (source.hasChecksum()) {
      throw new IOException(source + ": a folder has no checksum; give its archive");
    }
    for (Path file : checkedFiles(original)) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  private void fromArchive(Path archive, Path folder) throws IOException {
    String found;
    try (InputStream in = Files.newInputStream(archive)) {
      found = DigestUtils.sha256Hex(in);
    }
    source.verify(Files.size(archive), found);
    record.put("sha256", found);
    Path unpacked = folder.resolveSibling(".unpacked");
    try {
      Unpacker.unpack(archive, unpacked, MOST_BYTES, progress);
      for (Path file : checkedFiles(unpacked)) {
        Files.move(file, folder.resolve(file.getFileName()));
      }
    } catch (IOException e) {
      // The user knows the file by its place in the archive.
      String cause = String.valueOf(e.getMessage()).replace(unpacked.toString(), "");
      throw new IOException(source + ": " + cause.replaceFirst("^(: |[/\\\\])", ""), e);
    }
  }

  /** The files of the model in a folder or in its only subfolder, once they have been loaded. */
  private List<Path> checkedFiles(Path folder) throws IOException {
    List<Path> files = entries(folder, Files::isRegularFile);
    if (files.stream().noneMatch(file -> file.toString().matches("(?s).*\\.(onnx|bin)"))) {
      List<Path> inner = entries(folder, Files::isDirectory);
      if (inner.size() == 1 && !Files.isSymbolicLink(inner.get(0))) {
        return checkedFiles(inner.get(0));
      }
      throw new IOException(folder + ": holds no model; expected an ONNX file and its tokens.txt");
    }
    progress.at(Progress.Step.CHECKING, 0, 0);
    try (Recognizer recognizer = Recognizers.load(folder)) {
      record.put("identity", recognizer.identity());
    }
    return files;
  }

  private static List<Path> entries(Path folder, Predicate<Path> kind) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(kind).filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    }
  }

  /** The first lines of any licence file, without characters that could steer a terminal. */
  private static String licence(Path folder) throws IOException {
    List<Path> files =
        entries(folder, file -> name(file).matches("(?i)(model_)?(licen[cs]e|copying).*"));
    if (files.isEmpty()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(files.get(0))) {
      return new String(in.readNBytes(2000), UTF_8)
          .lines()
          .map(line -> line.replaceAll("[\\p{Cc}\\p{Cf}]", " ").strip())
          .filter(line -> !line.isEmpty())
          .limit(LICENCE_LINES)
          .collect(Collectors.joining("\n", name(files.get(0)) + " begins:\n", ""));
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}

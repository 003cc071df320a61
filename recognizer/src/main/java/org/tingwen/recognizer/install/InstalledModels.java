package org.tingwen.recognizer.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's models by name, and which of them is in use. Looking changes nothing on disk. */
public final class InstalledModels {
  /** The name of the model that comes with Tingwen. It has no folder. */
  public static final String BUILT_IN = "built-in";

  /** A name is one folder name on every platform, and is neither hidden nor like an option. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}");

  private final Path models;
  private final Path choice;

  private InstalledModels(Path home) {
    models = home.resolve("models");
    choice = home.resolve("in-use.json");
  }

  /** Those in {@code TINGWEN_HOME}, or else in the platform's folder for a user's data. */
  public static InstalledModels ofUser() {
    return in(
        home(
            System.getenv(),
            System.getProperty("os.name"),
            Path.of(System.getProperty("user.home"))));
  }

  /** Those under a folder, which need not exist yet. */
  public static InstalledModels in(Path home) {
    return new InstalledModels(home.toAbsolutePath());
  }

  static Path home(Map<String, String> environment, String system, Path user) {
    Optional<Path> chosen = path(environment, "TINGWEN_HOME");
    if (chosen.isPresent()) {
      return chosen.get();
    }
    if (system.startsWith("Windows")) {
      return path(environment, "LOCALAPPDATA")
          .orElse(user.resolve("AppData/Local"))
          .resolve("Tingwen");
    }
    return system.startsWith("Mac")
        ? user.resolve("Library/Application Support/Tingwen")
        : path(environment, "XDG_DATA_HOME")
            .orElse(user.resolve(".local/share"))
            .resolve("tingwen");
  }

  private static Optional<Path> path(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).filter(v -> !v.isEmpty()).map(Path::of);
  }

  /** The names of the installed models, in order. */
  public List<String> names() throws IOException {
    if (!Files.isDirectory(models)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(models)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> folder(name).isPresent())
          .sorted()
          .toList();
    }
  }

  /** The folder of the model with this name. Any text may be asked for, a path too. */
  public Optional<Path> folder(String name) {
    return Optional.of(name)
        .filter(NAME.asMatchPredicate())
        .map(models::resolve)
        .filter(Files::isDirectory);
  }

  /** The folder of the model that was chosen with {@link #use}; empty for the built-in one. */
  public Optional<Path> inUse() throws IOException {
    String name = nameInUse();
    if (!name.equals(BUILT_IN) && folder(name).isEmpty()) {
      throw new IOException(
          models + ": the model in use, " + name + ", is gone; choose one with: tingwen model use");
    }
    return folder(name);
  }

  /** The name that was last given to {@link #use}, or else {@link #BUILT_IN}. */
  public String nameInUse() throws IOException {
    return Notes.read(choice).getOrDefault("model", BUILT_IN);
  }

  /** Makes an installed model, or {@link #BUILT_IN}, the one to use when none is named. */
  public void use(String name) throws IOException {
    if (!name.equals(BUILT_IN)) {
      existing(name);
    }
    Notes.write(choice, Map.of("model", name));
  }

  private Path existing(String name) throws IOException {
    return folder(name)
        .orElseThrow(
            () ->
                new IOException("no model is installed as " + name + "; see: tingwen model list"));
  }
}

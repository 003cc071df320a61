package org.tingwen.recognizer.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A user's models by name, and which of them is in use. Looking changes nothing on disk. */
public final class InstalledModels {
  /** The name of the model that comes with Tingwen. It has no folder. */
  public static final String BUILT_IN = "built-in";

  /** A name is one folder name on every platform, and is neither hidden nor like an option. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}");

  /** In an installed model's folder: what {@link InstalledModel} tells of it. */
  private static final String RECORD = "installed.json";

  private final Path home;
  private final Path models;
  private final Path choice;

  private InstalledModels(Path home) {
    this.home = home;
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

  /** The folder that holds them, among the user's other data. */
  public Path home() {
    return home;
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

  /** What was noted when a model was installed. */
  public InstalledModel describe(String name) throws IOException {
    Path folder = existing(name);
    Map<String, String> record = Notes.read(folder.resolve(RECORD));
    return new InstalledModel(
        name,
        folder,
        PathUtils.sizeOfDirectory(folder),
        record.getOrDefault("identity", ""),
        record.getOrDefault("source", ""),
        record.getOrDefault("sha256", ""),
        record.getOrDefault("licence", ""));
  }

  /**
   * Fetches a model, checks that it loads, and only then gives it its name. What has arrived of a
   * download that breaks off is kept for the next call with the same source.
   *
   * @throws IllegalArgumentException if a model cannot have this name
   */
  public InstalledModel add(ModelSource source, String name, Progress progress) throws IOException {
    if (!NAME.matcher(name).matches() || name.equalsIgnoreCase(BUILT_IN)) {
      throw new IllegalArgumentException(
          "a model cannot be named \""
              + name
              + "\"; give it a name of letters, digits, ., - and _");
    }
    try (var workshop = Workshop.open(models)) {
      if (Files.exists(models.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException(name + " is already installed; remove it, or use another name");
      }
      Path staged = workshop.bench().resolve(name);
      var installation = new Installation(source, home.resolve("downloads"), progress);
      Notes.write(staged.resolve(RECORD), installation.stage(staged));
      Files.move(staged, models.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    return describe(name);
  }

  /** Deletes a model. If it was in use, the built-in one is from now on. */
  public void remove(String name) throws IOException {
    if (name.equals(BUILT_IN)) {
      throw new IOException("the built-in model cannot be removed");
    }
    Path folder = existing(name);
    try (var workshop = Workshop.open(models)) {
      if (name.equals(nameInUse())) {
        use(BUILT_IN);
      }
      Files.move(folder, workshop.bench().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private Path existing(String name) throws IOException {
    return folder(name)
        .orElseThrow(
            () ->
                new IOException("no model is installed as " + name + "; see: tingwen model list"));
  }
}

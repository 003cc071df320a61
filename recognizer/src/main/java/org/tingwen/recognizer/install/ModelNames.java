package org.tingwen.recognizer.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names that find a model from any working directory: absolute paths, and installed names. */
public final class ModelNames {
  private static final String JOINT = " + ";

  private ModelNames() {}

  /** The name for what a user has given: a folder, an installed model's name, or built-in. */
  public static String of(String given) {
    boolean isFolder = !given.equals(InstalledModels.BUILT_IN) && Files.isDirectory(Path.of(given));
    return isFolder ? Path.of(given).toAbsolutePath().normalize().toString() : given;
  }

  /** The one name for models that are combined. */
  public static String joined(List<String> names) throws IOException {
    for (String name : names) {
      if (names.size() > 1 && name.contains(JOINT)) {
        throw new IOException(
            name + ": to combine this model, take \"" + JOINT + "\" out of its path");
      }
    }
    return String.join(JOINT, names);
  }

  /** The models that a name stands for: one, or those that were {@linkplain #joined joined}. */
  public static List<String> membersOf(String name) {
    return folderOf(name).isPresent()
        ? List.of(name)
        : List.of(name.split(Pattern.quote(JOINT), -1));
  }

  /** Empty for the built-in model, and for one that is gone. */
  public static Optional<Path> folderOf(String name) {
    Path path = Path.of(name);
    return path.isAbsolute()
        ? Optional.of(path).filter(Files::isDirectory)
        : InstalledModels.ofUser().folder(name);
  }

  /** The error for a name that a user has given, and that finds no model. */
  public static IOException unknown(String name) {
    return new IOException(
        name + ": no such model folder or installed model; see: tingwen model list");
  }
}

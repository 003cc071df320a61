package org.tingwen.cli.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.install.ModelNames;
import picocli.CommandLine.Option;

/**
 * The {@code --model} option of the commands that may have to recognize speech. Without it, the
 * model is that of the index being followed, or else the one chosen with {@code model use}.
 */
public final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "A model's folder, an installed model's name, or built-in. By default the index's"
              + " model, or else the one in use.")
  private @Nullable String given;

  /** The name that the index has noted: a folder's absolute path, or else an installed name. */
  private @Nullable String noted;

  /** As if the option had been given this value. */
  public static ModelOption of(String model) {
    var option = new ModelOption();
    option.given = model;
    return option;
  }

  /** An installed model, even if the working directory has a folder of the same name. */
  public static ModelOption installed(String name) {
    var option = new ModelOption();
    option.noted = name;
    return option;
  }

  public boolean isGiven() {
    return given != null;
  }

  /** Defaults to an index's model. If that is gone, it is an error to load it. */
  public void follow(Path index) throws IOException {
    noted = isGiven() ? null : Indexer.modelNameOf(index).orElse(null);
  }

  /** Defaults to an index's model, unless it is gone. Any model will do for a query. */
  public void followIfPresent(Path index, Consumer<String> warnings) throws IOException {
    follow(index);
    if (noted != null && isGone(noted)) {
      String gone = noted;
      noted = null;
      warnings.accept("the index's model, " + gone + ", is gone; queries are heard by " + name());
    }
  }

  /** A name that finds the same model from any working directory. */
  public String name() throws IOException {
    if (given == null) {
      return noted == null ? InstalledModels.ofUser().nameInUse() : noted;
    }
    return ModelNames.of(given);
  }

  /** The model's folder; empty for the built-in model. */
  public Optional<Path> folder() throws IOException {
    if (given == null && noted == null) {
      return InstalledModels.ofUser().inUse();
    }
    String name = name();
    if (isGone(name)) {
      throw given == null
          ? new IOException(
              "the index's model, " + name + ", is gone; bring it back, or choose one with --model")
          : ModelNames.unknown(name);
    }
    return ModelNames.folderOf(name);
  }

  public Recognizer load() throws IOException {
    return load(RecognizerOptions.defaults());
  }

  public Recognizer load(RecognizerOptions options) throws IOException {
    Optional<Path> folder = folder();
    return folder.isEmpty()
        ? Recognizers.builtIn(options)
        : Recognizers.load(folder.get(), options);
  }

  private static boolean isGone(String name) {
    return !name.equals(InstalledModels.BUILT_IN) && ModelNames.folderOf(name).isEmpty();
  }
}

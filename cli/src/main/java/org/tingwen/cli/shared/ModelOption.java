package org.tingwen.cli.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
              + " model, or else the one in use. Repeat it to combine what several models hear.")
  private List<String> given = new ArrayList<>();

  /** The name that the index has noted: a folder's absolute path, or else an installed name. */
  private @Nullable String noted;

  /** As if the option had been given this value. */
  public static ModelOption of(String model) {
    var option = new ModelOption();
    option.given.add(model);
    return option;
  }

  /** An installed model, even if the working directory has a folder of the same name. */
  public static ModelOption installed(String name) {
    var option = new ModelOption();
    option.noted = name;
    return option;
  }

  public boolean isGiven() {
    return !given.isEmpty();
  }

  /** Defaults to an index's model. If that is gone, it is an error to load it. */
  public void follow(Path index) throws IOException {
    noted = isGiven() ? null : Indexer.modelNameOf(index).orElse(null);
  }

  /** Defaults to an index's model, unless it is gone. Any model will do for a query. */
  public void followIfPresent(Path index, Consumer<String> warnings) throws IOException {
    follow(index);
    if (noted != null && ModelNames.membersOf(noted).stream().anyMatch(ModelOption::isGone)) {
      String gone = noted;
      noted = null;
      warnings.accept("the index's model, " + gone + ", is gone; queries are heard by " + name());
    }
  }

  /** A name that finds the same model, or models, from any working directory. */
  public String name() throws IOException {
    return ModelNames.joined(members());
  }

  /** For work on a model's files. Empty for the built-in model. */
  public Optional<Path> folder() throws IOException {
    if (members().size() > 1) {
      throw new IOException(
          "only one model can be adapted, not " + name() + "; choose one with --model");
    }
    return folderOf(name());
  }

  public Recognizer load() throws IOException {
    return load(RecognizerOptions.defaults());
  }

  public Recognizer load(RecognizerOptions options) throws IOException {
    List<Recognizer> loaded = new ArrayList<>();
    try {
      for (String member : members()) {
        Optional<Path> folder = folderOf(member);
        loaded.add(
            folder.isEmpty()
                ? Recognizers.builtIn(options)
                : Recognizers.load(folder.get(), options));
      }
    } catch (IOException e) {
      loaded.forEach(Recognizer::close);
      throw e;
    }
    return Recognizers.combined(loaded);
  }

  private List<String> members() throws IOException {
    if (isGiven()) {
      return given.stream().map(ModelNames::of).distinct().toList();
    }
    return noted == null
        ? List.of(InstalledModels.ofUser().nameInUse())
        : ModelNames.membersOf(noted);
  }

  private Optional<Path> folderOf(String member) throws IOException {
    if (!isGiven() && noted == null) {
      return InstalledModels.ofUser().inUse();
    }
    if (isGone(member)) {
      throw isGiven()
          ? ModelNames.unknown(member)
          : new IOException(
              "the index's model, "
                  + member
                  + ", is gone; bring it back, or choose one with --model");
    }
    return ModelNames.folderOf(member);
  }

  private static boolean isGone(String name) {
    return !name.equals(InstalledModels.BUILT_IN) && ModelNames.folderOf(name).isEmpty();
  }
}

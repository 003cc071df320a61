package org.tingwen.spark.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.recognizer.install.ModelNames;
import org.tingwen.spark.task.ShippedModel;

/** The model that {@code tingwen index} would choose. The driver loads it only if it has to. */
final class ChosenModel implements AutoCloseable {
  private final String name;
  private final boolean given;
  private @Nullable Recognizer loaded;

  private ChosenModel(String name, boolean given) {
    this.name = name;
    this.given = given;
  }

  /** The one that was given, or else the index's, or else the one in use. */
  static ChosenModel of(@Nullable String given, Path index) throws IOException {
    if (given == null) {
      Optional<String> noted = Indexer.modelNameOf(index);
      if (noted.isPresent() && ModelNames.membersOf(noted.get()).size() > 1) {
        throw new IOException(
            "the index combines "
                + noted.get()
                + ", and the job runs one model; choose it with --model");
      }
      return new ChosenModel(
          noted.isPresent() ? noted.get() : InstalledModels.ofUser().nameInUse(), false);
    }
    return new ChosenModel(ModelNames.of(given), true);
  }

  /** An installed model's name, or a folder's absolute path. */
  String name() {
    return name;
  }

  boolean isGiven() {
    return given;
  }

  Recognizer load() throws IOException {
    if (loaded == null) {
      loaded = isBuiltIn() ? Recognizers.builtIn() : Recognizers.load(folder());
    }
    return loaded;
  }

  ShippedModel ship(Path scratch, JavaSparkContext spark) throws IOException {
    String identity = load().identity();
    return isBuiltIn()
        ? ShippedModel.builtIn(identity)
        : ShippedModel.ship(identity, folder(), scratch, spark);
  }

  private boolean isBuiltIn() {
    return name.equals(InstalledModels.BUILT_IN);
  }

  private Path folder() throws IOException {
    return ModelNames.folderOf(name)
        .orElseThrow(
            () ->
                given
                    ? ModelNames.unknown(name)
                    : new IOException(
                        "the model "
                            + name
                            + " is gone; bring it back, or choose one with --model"));
  }

  @Override
  public void close() {
    if (loaded != null) {
      loaded.close();
    }
  }
}

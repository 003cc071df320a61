package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import picocli.CommandLine.Option;

/** The {@code --model} option of the commands that may have to recognize speech. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "A model folder to use instead of the built-in model.")
  private @Nullable Path folder;

  boolean isGiven() {
    return folder != null;
  }

  Recognizer load() throws IOException {
    return load(RecognizerOptions.defaults());
  }

  Recognizer load(RecognizerOptions options) throws IOException {
    return folder == null ? Recognizers.builtIn(options) : Recognizers.load(folder, options);
  }
}

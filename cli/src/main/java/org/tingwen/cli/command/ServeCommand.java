package org.tingwen.cli.command;

import java.nio.file.Path;
import org.apache.lucene.util.IOSupplier;
import org.tingwen.recognizer.engine.Recognizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Serve the search page and the HTTP API for an index.",
    footer = "%nExample:%n  tingwen serve --index DIR --port 8080 --allow-edits")
@SuppressWarnings("NullAway.Init") // picocli sets the field
final class ServeCommand extends ServingCommand {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index folder.")
  private Path index;

  @Override
  Path prepareIndex(IOSupplier<Recognizer> recognizer) {
    return index;
  }
}

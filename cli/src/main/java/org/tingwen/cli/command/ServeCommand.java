package org.tingwen.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.install.InstalledModels;
import org.tingwen.web.intake.ArchiveWatch;
import org.tingwen.web.intake.UploadFolder;
import org.tingwen.web.server.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Serve the search page and the HTTP API for an index, and keep that up to date.",
    footer = {
      "%nExamples:",
      "  tingwen serve --index DIR --port 8080 --allow-edits",
      "  tingwen serve --archive broadcasts --allow-uploads"
    })
final class ServeCommand extends ServingCommand {
  private static final String UPLOADS = "uploads";

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "The index folder. With --archive, by default one among the user's data.")
  private @Nullable Path index;

  @Option(
      names = "--archive",
      paramLabel = "FOLDER",
      description = "Index this folder of recordings meanwhile, and watch it for more.")
  private @Nullable Path archive;

  @Option(
      names = "--settle",
      paramLabel = "SECONDS",
      description =
          "With --archive, how long a file must stay unchanged to be read; by default 10.")
  private int settle = 10;

  @Option(
      names = "--allow-uploads",
      arity = "0..1",
      fallbackValue = "",
      paramLabel = "FOLDER",
      description =
          "Let users add recordings to this folder in the archive; by default its " + UPLOADS + ".")
  private @Nullable String uploads;

  @Option(
      names = "--upload-limit",
      paramLabel = "MB",
      description = "The largest file that may be uploaded; ${DEFAULT-VALUE} by default.")
  private int uploadLimit = 4096;

  @Override
  Path prepareIndex(IOSupplier<Recognizer> recognizer) throws IOException {
    if (settle < 1 || uploadLimit < 1) {
      throw misuse("--settle and --upload-limit must be 1 or more");
    }
    if (archive != null) {
      return prepareToWatch(archive);
    }
    if (uploads != null) {
      throw misuse("--allow-uploads goes with --archive, which indexes them");
    }
    if (index == null) {
      throw misuse("give --index DIR, or --archive FOLDER to make one");
    }
    model.followIfPresent(index, this::warn);
    return index;
  }

  @Override
  void serve(Path folder, IOSupplier<Recognizer> recognizer, ServerOptions options)
      throws IOException, InterruptedException {
    if (archive == null) {
      super.serve(folder, recognizer, options);
      return;
    }
    ServerOptions open =
        uploads == null
            ? options
            : options.withUploads(
                UploadFolder.open(
                    uploadFolder(archive, uploads), uploadLimit * UploadFolder.MEGABYTE));
    // One core is left to those who search meanwhile.
    Indexer indexer =
        new Indexer(recognizer)
            .withThreads(Math.max(1, Runtime.getRuntime().availableProcessors() - 1))
            .withModelName(model.name())
            .withEagerModel(model.isGiven());
    err().println("Watching " + archive + "; its index is in " + folder);
    try (ArchiveWatch watch =
        ArchiveWatch.start(indexer, archive, folder, Duration.ofSeconds(settle), this::warn)) {
      super.serve(folder, recognizer, open.withWatch(watch));
    }
  }

  private Path prepareToWatch(Path recordings) throws IOException {
    if (uploads != null) {
      uploadFolder(recordings, uploads); // refused before anything is made
    }
    Path folder = index == null ? usualIndexOf(recordings) : index;
    Indexer.prepare(recordings, folder);
    model.follow(folder);
    return folder;
  }

  private Path uploadFolder(Path recordings, String given) {
    Path root = recordings.toAbsolutePath().normalize();
    Path folder =
        given.isEmpty() ? root.resolve(UPLOADS) : Path.of(given).toAbsolutePath().normalize();
    if (!folder.startsWith(root) || folder.equals(root)) {
      throw misuse(
          "--allow-uploads needs a folder of its own in the archive, such as "
              + root.resolve(UPLOADS)
              + "; that may be a link to another disk");
    }
    return folder;
  }

  /**
   * The archive is only read, so its index goes elsewhere, under a name that no other archive has.
   */
  private static Path usualIndexOf(Path recordings) throws IOException {
    Path real = recordings.toRealPath();
    String name =
        Objects.toString(real.getFileName(), "archive")
            + "-"
            + DigestUtils.sha256Hex(real.toString()).substring(0, 8);
    return InstalledModels.ofUser().home().resolve("indexes").resolve(name);
  }
}

package org.tingwen.cli.recognition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tingwen.cli.input.NamedRecording;
import org.tingwen.cli.input.References;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.cli.shared.TrackOption;
import org.tingwen.mandarin.writing.Script;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.readable.ReadableText;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code transcribe} command. */
@Command(
    name = "transcribe",
    description = "Write down what is said in recordings.",
    footer = {"", "Example:", "  tingwen transcribe --format srt news.mp3 > news.srt"})
public final class TranscribeCommand extends Subcommand {
  /** The kinds of acoustic model. */
  enum Acoustic {
    NEURAL,
    GAUSSIAN
  }

  private static final Set<TranscriptFormat> READABLE_FORMATS =
      Set.of(TranscriptFormat.TEXT, TranscriptFormat.SRT, TranscriptFormat.VTT);

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Recordings, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (the default), tsv, json, srt, vtt, ctm or rttm.")
  private TranscriptFormat format = TranscriptFormat.TEXT;

  @Option(names = "--readable", description = "Add punctuation, and write numbers in digits.")
  private boolean readable;

  @Option(
      names = "--script",
      paramLabel = "NAME",
      description = "With --readable: hant for Traditional characters, or hans for Simplified.")
  private @Nullable Script script;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a file for each recording into this folder.")
  private @Nullable Path folder;

  @Option(
      names = "--reference",
      paramLabel = "TABLE",
      description = "Add error rates against this table of what was said.")
  private @Nullable Path reference;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work with; by default one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private final ModelOption model = new ModelOption();
  @Mixin private final TrackOption track = new TrackOption();

  @Option(
      names = "--acoustic",
      paramLabel = "KIND",
      description = "neural (the default, if the model has one) or gaussian.")
  private Acoustic acoustic = Acoustic.NEURAL;

  private final Scorecard scores = new Scorecard();

  @Override
  public Integer call() throws IOException {
    if (threads < 1) {
      throw misuse("--threads must be at least 1, not " + threads);
    }
    if (readable && !READABLE_FORMATS.contains(format)) {
      throw misuse("--readable is for the formats text, srt and vtt");
    }
    if (script != null && !readable) {
      throw misuse("--script needs --readable");
    }
    List<NamedRecording> recordings = NamedRecording.list(paths);
    if (recordings.size() > 1
        && folder == null
        && (format == TranscriptFormat.SRT || format == TranscriptFormat.VTT)) {
      throw misuse("subtitles for " + recordings.size() + " recordings need --out DIR");
    }
    References references = reference == null ? null : new References(reference);
    if (references != null && recordings.stream().map(references::of).allMatch(Optional::isEmpty)) {
      throw new IOException(reference + " has the text of none of these recordings");
    }
    RecognizerOptions options =
        RecognizerOptions.defaults().withGaussian(acoustic == Acoustic.GAUSSIAN);
    try (Recognizer recognizer = model.load(options)) {
      List<NamedRecording> failed =
          new TranscriptionQueue(recognizer, track.given().orElse(Track.AUTO), threads, err())
              .run(
                  recordings,
                  (recording, transcript) -> {
                    write(recording, transcript, recordings.size() > 1);
                    if (references != null) {
                      score(recording, transcript.text(), references);
                    }
                  });
      if (references != null) {
        // A recording that failed counts as one in which nothing was heard.
        failed.forEach(recording -> score(recording, "", references));
        // Other programs read the other formats, so there the rates keep out of the way.
        scores.print(format == TranscriptFormat.TEXT || folder != null ? out() : err());
      }
      return failed.isEmpty() ? SUCCESS : FAILURE;
    }
  }

  private void write(NamedRecording recording, Transcript transcript, boolean oneOfMany)
      throws IOException {
    transcript.warnings().forEach(warning -> warn(recording.file() + ": " + warning));
    if (transcript.segments().isEmpty() && transcript.turns().isEmpty()) {
      warn(recording.file() + ": no speech");
    }
    String text = format.write(recording.id(), readable ? shown(transcript) : transcript);
    if (folder != null) {
      Path file = folder.resolve(recording.id() + "." + format.extension());
      Files.createDirectories(file.getParent());
      // What is there may be a transcript that someone has corrected.
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      return;
    }
    if (oneOfMany && format == TranscriptFormat.TEXT) {
      out().println("# " + recording.id());
    }
    out().print(text);
    out().flush();
  }

  private Transcript shown(Transcript transcript) {
    ReadableText text = ReadableText.of(transcript);
    return (script == null ? text : text.in(script)).applyTo(transcript);
  }

  private void score(NamedRecording recording, String heard, References references) {
    Optional<String> said = references.of(recording);
    if (said.isPresent()) {
      scores.add(said.get(), heard);
    } else {
      warn(recording.file() + ": not in " + reference + ", so not scored");
    }
  }
}

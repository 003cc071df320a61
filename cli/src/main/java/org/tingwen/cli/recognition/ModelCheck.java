package org.tingwen.cli.recognition;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.tingwen.cli.input.NamedRecording;
import org.tingwen.cli.input.References;
import org.tingwen.cli.input.SampleCorpus;
import org.tingwen.cli.output.ProgressBar;
import org.tingwen.cli.shared.ModelOption;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Transcript;

/** One measurement of a model's errors and speed, on recordings whose text is known. */
final class ModelCheck {
  private static final int QUOTED_CHARACTERS = 20;

  private final ModelOption model;
  private final int threads;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Consumer<String> warnings;
  private final Scorecard scores = new Scorecard();
  private double audioSeconds;
  private String example = "";

  ModelCheck(
      ModelOption model, int threads, PrintWriter out, PrintWriter err, Consumer<String> warnings) {
    this.model = model;
    this.threads = threads;
    this.out = out;
    this.err = err;
    this.warnings = warnings;
  }

  /** On so many of its recordings at most. Returns whether each could be scored. */
  boolean onSampleCorpus(int recordings) throws IOException {
    boolean whole = measure(SampleCorpus.find().references(), recordings);
    out.println(
        """
        The sample corpus is one synthetic voice, which the built-in model was trained on. These \
        rates show whether a model works here; they are not its accuracy on real speech, and do not \
        rank models. For that, give --reference to: tingwen model check""");
    warnIfMostlyWrong(
        "the sample corpus",
        "It may be damaged, or not for Mandarin, or only thrown by the synthetic voice. Do not index with it"
            + " until it has done well with --reference");
    return whole;
  }

  /** Returns whether every recording could be scored. */
  boolean on(References references) throws IOException {
    boolean whole = measure(references, Integer.MAX_VALUE);
    warnIfMostlyWrong(
        "these recordings", "If the table's texts are right, another model may do better");
    return whole;
  }

  /** A recording that cannot be read is no fault of the model, so it is named and left out. */
  private boolean measure(References references, int most) throws IOException {
    Map<NamedRecording, String> clips = references.clips();
    List<NamedRecording> recordings = clips.keySet().stream().limit(most).toList();
    try (Recognizer recognizer = model.load()) {
      long start = System.nanoTime();
      List<NamedRecording> failed =
          new TranscriptionQueue(recognizer, Track.AUTO, threads, err)
              .run(
                  recordings,
                  (recording, transcript) ->
                      score(recording, clips.getOrDefault(recording, ""), transcript));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (failed.size() == recordings.size()) {
        throw new IOException("no recording could be transcribed, so there is nothing to score");
      }
      out.println("model: " + model.name() + " (" + recognizer.identity() + ")");
      scores.print(out);
      printSpeed(seconds);
      return failed.isEmpty();
    }
  }

  private void score(NamedRecording recording, String said, Transcript transcript) {
    transcript.warnings().forEach(warning -> warnings.accept(recording.file() + ": " + warning));
    scores.add(said, transcript.text());
    audioSeconds += transcript.seconds();
    if (example.isEmpty() && !said.isEmpty()) {
      example = "for " + quoted(said) + " it wrote " + quoted(transcript.text());
    }
  }

  private void printSpeed(double seconds) {
    out.printf(
        Locale.ROOT,
        "speed: %.1f times real time on %d %s (%s of audio in %s)%n",
        audioSeconds / seconds,
        threads,
        threads == 1 ? "thread" : "threads",
        span(audioSeconds),
        span(seconds));
  }

  private static String span(double seconds) {
    return ProgressBar.span(Duration.ofSeconds((long) Math.ceil(seconds)));
  }

  private void warnIfMostlyWrong(String speech, String advice) throws IOException {
    if (scores.isMostlyWrong()) {
      warnings.accept(
          model.name() + " gets most of " + speech + " wrong: " + example + ". " + advice);
    }
  }

  /** The start of a text, without characters that could steer a terminal. */
  private static String quoted(String text) {
    String shown = text.replaceAll("[\\p{Cc}\\p{Cf}]", " ");
    if (shown.isBlank()) {
      return "nothing";
    }
    boolean cut = shown.codePointCount(0, shown.length()) > QUOTED_CHARACTERS;
    return '"'
        + (cut ? shown.substring(0, shown.offsetByCodePoints(0, QUOTED_CHARACTERS)) + "…" : shown)
        + '"';
  }
}

package org.tingwen.trainer.corpus;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.combination.Combination;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.ErrorRates;
import org.tingwen.recognizer.transcript.Transcript;

/** Transcribed clips on which recognizers are measured, and never trained. */
public final class DevSet {
  /**
   * What a recognizer made of the clips.
   *
   * @param processorSeconds what that took
   */
  public record Hearing(Map<SpeechClip, Transcript> transcripts, double processorSeconds) {
    /** Of some of the clips. */
    public ErrorRates rates(Predicate<SpeechClip> includes) {
      var rates = new ErrorRates();
      transcripts.forEach(
          (clip, transcript) -> {
            if (includes.test(clip)) {
              rates.add(clip.text(), transcript.text());
            }
          });
      return rates;
    }

    public Transcript of(SpeechClip clip) {
      return Objects.requireNonNull(transcripts.get(clip));
    }

    /** As if the two recognizers had been combined. */
    public Hearing combinedWith(Hearing other) {
      Map<SpeechClip, Transcript> merged = new HashMap<>(transcripts);
      merged.replaceAll((clip, own) -> Combination.of(List.of(own, other.of(clip))));
      return new Hearing(merged, processorSeconds + other.processorSeconds);
    }

    public double realTimeFactor() {
      return processorSeconds
          / transcripts.values().stream().mapToDouble(Transcript::seconds).sum();
    }
  }

  private final List<SpeechClip> clips;

  public DevSet(Collection<SpeechClip> clips) throws IOException {
    this.clips = List.copyOf(clips);
    for (SpeechClip clip : clips) {
      if (clip.part() != null) {
        throw new IOException(
            clip.audio() + ": a clip to measure on must be a whole file, not a segment");
      }
    }
  }

  public void requireUnseen(Collection<Path> training) throws IOException {
    Set<Path> trained = training.stream().map(DevSet::absolute).collect(Collectors.toSet());
    for (SpeechClip clip : clips) {
      if (trained.contains(absolute(clip.audio()))) {
        throw new IOException(clip.audio() + " is listed both for training and as dev or check");
      }
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Recognizes each speaker's clips together. */
  public Hearing hear(Recognizer recognizer) throws IOException {
    List<List<SpeechClip>> speakers =
        List.copyOf(clips.stream().collect(Collectors.groupingBy(SpeechClip::speaker)).values());
    Map<SpeechClip, Transcript> transcripts = new HashMap<>();
    double seconds = 0;
    for (Hearing one : Workers.onAllCores(speakers, ofSpeaker -> hear(ofSpeaker, recognizer))) {
      transcripts.putAll(one.transcripts);
      seconds += one.processorSeconds;
    }
    return new Hearing(transcripts, seconds);
  }

  private static Hearing hear(List<SpeechClip> ofSpeaker, Recognizer recognizer)
      throws IOException {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    try {
      List<Transcript> heard =
          recognizer.transcribeSpeaker(ofSpeaker.stream().map(SpeechClip::audio).toList());
      Map<SpeechClip, Transcript> transcripts = new HashMap<>();
      for (int i = 0; i < heard.size(); i++) {
        transcripts.put(ofSpeaker.get(i), heard.get(i));
      }
      return new Hearing(transcripts, (clock.getCurrentThreadCpuTime() - start) / 1e9);
    } catch (AudioException e) {
      throw new IOException("a clip of " + ofSpeaker.get(0).speaker() + ": " + e.getMessage(), e);
    }
  }
}

package org.tingwen.recognizer.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * Decodes the sound of an audio or video file, on the {@linkplain Clock clock} that a media player
 * shows. What is damaged is skipped, with a warning.
 */
@API(status = API.Status.INTERNAL)
public final class AudioReader implements SampleSource, AutoCloseable {
  /** Counted seconds are found exactly by decoding, as far as that takes no more than a moment. */
  private static final double LONGEST_RECOUNT_SECONDS = 1800;

  private static final double NOTABLE_DROPOUT_SECONDS = 1;

  private final Playback playback;

  /** Several if they are mixed. */
  private final List<TrackReader> tracks = new ArrayList<>();

  private boolean cutOff;

  private AudioReader(Playback playback) {
    this.playback = playback;
  }

  /** Opens a file's usual sound; reading past {@code maxSeconds} throws {@link AudioException}. */
  public static AudioReader open(Path file, double maxSeconds) throws IOException {
    return open(file, Playback.PLAIN, maxSeconds);
  }

  /** Opens a chosen track. A {@link Survey} tells the timing, which matters only for skipping. */
  public static AudioReader open(Path file, Playback playback, double maxSeconds)
      throws IOException {
    return open(file, playback, RATE, maxSeconds);
  }

  /**
   * As that, for people to listen to: it gives so many samples a second, and not the recognizer's.
   */
  public static AudioReader open(Path file, Playback playback, int rate, double maxSeconds)
      throws IOException {
    var reader = new AudioReader(playback);
    try {
      reader.openTracks(file, rate, maxSeconds);
      reader.cutOff = FileEnds.isCutOffOgg(file);
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** All samples of a clip of up to an hour. */
  public static float[] readAll(Path file) throws IOException {
    try (AudioReader reader = open(file, 3600)) {
      float[] samples = new float[8 * RATE];
      int count = reader.read(samples, 0, samples.length);
      while (count == samples.length) {
        samples = Arrays.copyOf(samples, 2 * count);
        count += reader.read(samples, count, count);
      }
      return Arrays.copyOf(samples, count);
    }
  }

  /** Each track of a mix has the file to itself, so that none waits for another's packets. */
  private void openTracks(Path file, int rate, double maxSeconds) throws IOException {
    Container first = new Container(file);
    List<Integer> streams;
    boolean openEnded;
    try {
      streams = first.streamsOf(playback);
      openEnded = FileEnds.isOpenEndedWav(file);
    } catch (IOException e) {
      first.close();
      throw e;
    }
    for (int stream : streams) {
      Container container = tracks.isEmpty() ? first : new Container(file);
      if (!tracks.isEmpty()) {
        container.keepOnly(stream);
      }
      TrackReader track = new TrackReader(container, stream, playback, openEnded, rate, maxSeconds);
      tracks.add(track);
      track.open(stream);
    }
  }

  @Override
  public int read(float[] samples, int offset, int length) throws IOException {
    if (tracks.size() == 1) {
      return lead().read(samples, offset, length);
    }
    Arrays.fill(samples, offset, offset + length, 0);
    float[] own = new float[length];
    int count = 0;
    for (TrackReader track : tracks) {
      // As for a stereo pair. Most of a studio's tracks are silent, so their number is no guide.
      float weight = track == lead() ? 2f / 3 : 1f / 3;
      int read = track.read(own, 0, length);
      for (int i = 0; i < read; i++) {
        samples[offset + i] = Math.max(-1, Math.min(1, samples[offset + i] + weight * own[i]));
      }
      count = Math.max(count, read);
    }
    return count;
  }

  /** Moves on to a later time. */
  public void skipTo(double seconds) throws IOException {
    for (TrackReader track : tracks) {
      track.skipTo(seconds, jumpsTo(seconds));
    }
  }

  /** Whether this time is reached without decoding all that comes before. */
  public boolean jumpsTo(double seconds) {
    return switch (playback.timing()) {
      case STEADY -> true;
      case PIECED -> false;
      case COUNTED -> seconds > LONGEST_RECOUNT_SECONDS;
    };
  }

  /** How much has been decoded so far. */
  public double seconds() {
    return tracks.stream().mapToDouble(TrackReader::seconds).max().orElse(0);
  }

  /** What was wrong with the file or left out of it, once it has been read to its end. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double dropouts = lead().clock().dropouts();
    if (cutOff || tracks.stream().anyMatch(TrackReader::isDamaged)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the file is damaged or cut off; %.1f s could be decoded",
              seconds() - dropouts));
    }
    if (dropouts >= NOTABLE_DROPOUT_SECONDS) {
      warnings.add(String.format(Locale.ROOT, "its sound drops out for %.1f s in all", dropouts));
    }
    Map<Integer, String> others = new TreeMap<>(lead().otherStreams());
    others.keySet().removeAll(streams().keySet());
    if (playback.track().equals(Track.AUTO) && !others.isEmpty()) {
      warnings.add(
          "used %s, and left out %s; choose another with --track N or the catalog's track column"
              .formatted(
                  String.join(", ", streams().values()), String.join(", ", others.values())));
    }
    if (playback.track().channel() == 0 && lead().isDualMono()) {
      warnings.add(
          "its left and right channels carry different sound, and one voice may be lost in the mix;"
              + " choose one with --track left, --track right or the catalog's track column");
    }
    return warnings;
  }

  /** Decodes the rest without giving it out, and says what it has found. */
  Survey survey(double maxSeconds) throws IOException {
    int main = lead().container().mainTrack();
    for (TrackReader track : tracks) {
      track.skipTo(maxSeconds + 1, false);
    }
    boolean steady = tracks.stream().allMatch(track -> track.clock().isSteady());
    return new Survey(
        seconds(),
        steady ? Playback.Timing.STEADY : Playback.Timing.PIECED,
        lead().clock().retiming(),
        streams().keySet().stream().allMatch(stream -> stream == main)
            && !lead().container().isInAppendedFile(),
        warnings());
  }

  private TrackReader lead() {
    return tracks.get(0);
  }

  private Map<Integer, String> streams() {
    Map<Integer, String> streams = new TreeMap<>();
    tracks.forEach(track -> streams.putAll(track.streams()));
    return streams;
  }

  @Override
  public void close() {
    tracks.forEach(TrackReader::close);
  }
}

package org.tingwen.recognizer.partition;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.SoundFeatures;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.recognizer.transcript.Turn;

/** Reads one recording a window of three minutes at a time, and gives each window's utterances. */
public final class Partitioner {
  private static final int WINDOW = 180 * SampleSource.RATE;

  /** In frames: a long turn is cut at the likeliest pause from 15 to 30 seconds on. */
  private static final int EARLIEST_CUT = 1500;

  private static final int LATEST_CUT = 3000;

  /** The frames at a window's end that are left for the next, which sees what follows them. */
  private static final int UNSETTLED = 200;

  private final PartitionModel model;
  private final SampleSource source;
  private final Speakers speakers = new Speakers();
  private final List<Interval> music = new ArrayList<>();
  private float[] window = new float[0];
  private long framesBefore;
  private boolean ended;

  public Partitioner(PartitionModel model, SampleSource source) {
    this.model = model;
    this.source = source;
  }

  public boolean hasNext() {
    return !ended;
  }

  /** The utterances of the next window, in order; perhaps none. */
  public List<Utterance> next() throws IOException {
    fill();
    var features = new SoundFeatures(window);
    var kinds = new SoundKinds(model, features);
    List<VoiceChanges.Piece> pieces =
        kinds.speech().stream()
            .flatMap(speech -> VoiceChanges.split(features, speech).stream())
            .toList();
    int settled = ended ? features.frames() : settled(features, pieces);
    pieces = pieces.stream().filter(piece -> piece.stretch().start() < settled).toList();
    List<Utterance> utterances = utterances(features, pieces, settled);
    for (Stretch run : kinds.music()) {
      if (run.start() < settled) {
        music.add(new Interval(seconds(run.start()), seconds(Math.min(run.end(), settled))));
      }
    }
    window = Arrays.copyOfRange(window, settled * Frames.STEP, window.length);
    framesBefore += settled;
    return utterances;
  }

  /** The stretches of music in the windows so far. */
  public List<Interval> music() {
    return List.copyOf(music);
  }

  /** Grows the window by doubling, since most files are far shorter than a full one. */
  private void fill() throws IOException {
    while (!ended && window.length < WINDOW) {
      int filled = window.length;
      window = Arrays.copyOf(window, Math.min(WINDOW, 2 * filled + 10 * SampleSource.RATE));
      filled += source.read(window, filled, window.length - filled);
      ended = filled < window.length;
      window = ended ? Arrays.copyOf(window, filled) : window;
    }
  }

  /** The frame at which the next window starts: never inside an utterance. */
  private static int settled(SoundFeatures features, List<VoiceChanges.Piece> pieces) {
    int limit = features.frames() - UNSETTLED;
    return pieces.stream()
        .flatMap(piece -> Pauses.cut(features, piece.stretch(), EARLIEST_CUT, LATEST_CUT).stream())
        .filter(stretch -> stretch.start() < limit && stretch.end() > limit)
        .mapToInt(Stretch::start)
        .findFirst()
        .orElse(limit);
  }

  private List<Utterance> utterances(
      SoundFeatures features, List<VoiceChanges.Piece> pieces, int settled) {
    Map<VoiceChanges.Piece, Speaker> identities = speakers.identify(pieces);
    List<Utterance> utterances = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Speaker speaker = Objects.requireNonNull(identities.get(pieces.get(i)));
      int end = pieces.get(i).stretch().end();
      boolean goesOn =
          i + 1 < pieces.size()
              && pieces.get(i + 1).stretch().start() == end
              && speaker.equals(identities.get(pieces.get(i + 1)));
      if (!goesOn) {
        var turn = new Stretch(pieces.get(first).stretch().start(), Math.min(end, settled));
        Pauses.cut(features, turn, EARLIEST_CUT, LATEST_CUT)
            .forEach(part -> utterances.add(utterance(features, part, speaker)));
        first = i + 1;
      }
    }
    return utterances;
  }

  private Utterance utterance(SoundFeatures features, Stretch stretch, Speaker speaker) {
    int start = stretch.start();
    int end = stretch.end();
    speaker.addFemaleVotes(
        stretch.length()
            * model.vote(
                PartitionModel.Label.FEMALE,
                PartitionModel.Label.MALE,
                features.pitch(start, end).stream()));
    double telephone =
        model.vote(
            PartitionModel.Label.TELEPHONE,
            PartitionModel.Label.WIDE,
            features.loudFrames(start, end).mapToObj(features::bandwidth));
    return new Utterance(
        seconds(start),
        Arrays.copyOfRange(window, start * Frames.STEP, end * Frames.STEP),
        speaker,
        telephone > 0 ? Turn.Band.TELEPHONE : Turn.Band.WIDE,
        speaker.sex());
  }

  private double seconds(int frame) {
    return (double) (framesBefore + frame) * Frames.STEP / SampleSource.RATE;
  }
}

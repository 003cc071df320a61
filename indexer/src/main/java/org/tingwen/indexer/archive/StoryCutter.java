package org.tingwen.indexer.archive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Cuts a recording into stories of at most three minutes, at its longest pauses. */
final class StoryCutter {
  private static final double MAX_SECONDS = 180;

  /** No cut is made sooner than this, so long as a later one is possible. */
  private static final double MIN_SECONDS = 45;

  /** The end of a segment counts as a pause this much longer, since subtitles often leave none. */
  private static final double SEGMENT_END_SECONDS = 0.2;

  private final List<Word> words = new ArrayList<>();
  private final BitSet endsSegment = new BitSet();

  private StoryCutter(Transcript transcript) {
    for (Segment segment : transcript.segments()) {
      words.addAll(segment.words());
      endsSegment.set(words.size() - 1);
    }
  }

  /** One story or more. A recording without speech has one, with no text. */
  static List<Story> cut(Recording recording, String checksum, Transcript transcript) {
    Path file = recording.file().path();
    if (transcript.seconds() <= MAX_SECONDS || transcript.segments().isEmpty()) {
      Clip whole =
          new Clip(
              file, checksum, 0, transcript.seconds(), transcript.segments(), transcript.turns());
      return List.of(story(recording.id(), recording.entry(), whole));
    }
    StoryCutter cutter = new StoryCutter(transcript);
    List<Story> stories = new ArrayList<>();
    int first = 0;
    while (first < cutter.words.size()) {
      int last = cutter.lastWordOfStoryFrom(first);
      String id = recording.id() + "#" + (stories.size() + 1);
      stories.add(
          story(
              id, recording.entry(), cutter.clip(file, checksum, transcript.turns(), first, last)));
      first = last + 1;
    }
    return stories;
  }

  private int lastWordOfStoryFrom(int first) {
    double start = words.get(first).start();
    int best = first;
    double longestPause = Double.NEGATIVE_INFINITY;
    for (int i = first; words.get(i).end() - start <= MAX_SECONDS; i++) {
      if (i == words.size() - 1) {
        return i;
      }
      double next = words.get(i + 1).start();
      double pause =
          next - start < MIN_SECONDS
              ? Double.NEGATIVE_INFINITY
              : next - words.get(i).end() + (endsSegment.get(i) ? SEGMENT_END_SECONDS : 0);
      if (pause >= longestPause) {
        longestPause = pause;
        best = i;
      }
    }
    return best;
  }

  private Clip clip(Path file, String checksum, List<Turn> turns, int first, int last) {
    List<Segment> segments = new ArrayList<>();
    int from = first;
    for (int i = first; i <= last; i++) {
      if (i == last || endsSegment.get(i)) {
        segments.add(new Segment(words.subList(from, i + 1)));
        from = i + 1;
      }
    }
    double start = words.get(first).start();
    double end = words.get(last).end();
    List<Turn> own =
        turns.stream()
            .filter(turn -> turn.start() < end && turn.end() > start)
            .map(
                turn ->
                    new Turn(
                        Math.max(turn.start(), start),
                        Math.min(turn.end(), end),
                        turn.speaker(),
                        turn.band(),
                        turn.sex()))
            .toList();
    return new Clip(file, checksum, start, end, segments, own);
  }

  private static Story story(String id, Catalog.Entry entry, Clip clip) {
    return new Story(id, entry.title(), entry.date(), entry.station(), clip.text(), clip);
  }
}

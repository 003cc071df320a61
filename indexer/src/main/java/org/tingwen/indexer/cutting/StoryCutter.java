package org.tingwen.indexer.cutting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.catalog.Labels;
import org.tingwen.indexer.catalog.Listing;
import org.tingwen.indexer.cutting.EarlierCuts.Range;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.audio.Playback;
import org.tingwen.recognizer.transcript.Interval;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Turn;
import org.tingwen.recognizer.transcript.Word;

/** Cuts a recording into stories: where the catalog says, and elsewhere at its boundaries. */
public final class StoryCutter {
  /** Of a part of a long item, and of a recording that is one story unless it is a bulletin. */
  private static final double MAX_SECONDS = 180;

  /** A short recording is a bulletin if it has this many items, and lasts this long. */
  private static final int BULLETIN_ITEMS = 3;

  private static final double BULLETIN_SECONDS = 40;

  /** A story runs this far into the next, so that a phrase across the cut is whole in one. */
  private static final int RUN_ON_CHARACTERS = 12;

  /** The time that a story leaves free for running on. */
  private static final double RUN_ON_SECONDS = 5;

  /** No phrase goes on after a pause this long. */
  private static final double PHRASE_PAUSE = 2;

  /** Nor does one go on into a new item, after a pause this long. */
  private static final double ITEM_PAUSE = 0.2;

  /** Speech between stories cut by hand is a story too, unless it is shorter than this. */
  private static final double SHORTEST_REMAINDER = 5;

  private record Piece(Clip clip, Labels labels) {}

  private final Path recording;
  private final String checksum;
  private final Playback playback;
  private final Transcript transcript;
  private final List<Word> words = new ArrayList<>();
  private final BitSet endsSegment = new BitSet();
  private @Nullable Boundaries boundaries;

  public StoryCutter(Path recording, String checksum, Playback playback, Transcript transcript) {
    this.recording = recording;
    this.checksum = checksum;
    this.playback = playback;
    this.transcript = transcript;
    for (Segment segment : transcript.segments()) {
      words.addAll(segment.words());
      endsSegment.set(words.size() - 1);
    }
  }

  /** As {@link #cut(String, Listing, Labels, List, Consumer)}, for a recording that is new. */
  public List<Story> cut(String id, Listing listing, Labels tagged, Consumer<String> warnings) {
    return cut(id, listing, tagged, List.of(), warnings);
  }

  /**
   * One story or more. A recording without speech has one, with no text.
   *
   * @param id of the recording, from which those of its stories are made
   * @param tagged used for what the catalog does not say
   * @param earlier the stories that the index has of the recording, whose cuts are kept
   */
  public List<Story> cut(
      String id, Listing listing, Labels tagged, List<Story> earlier, Consumer<String> warnings) {
    BitSet rest = all(0, words.size());
    List<Piece> pieces = cutByHand(listing.cuts(), rest, warnings);
    boolean brief = transcript.seconds() <= MAX_SECONDS || words.isEmpty();
    boolean mayBeWhole = brief && pieces.isEmpty();
    EarlierCuts kept = new EarlierCuts(earlier);
    List<Clip> clips =
        mayBeWhole && (transcript.seconds() < BULLETIN_SECONDS || kept.wasWhole())
            ? List.of()
            : cutAtBoundaries(rest, pieces.isEmpty() ? 0 : SHORTEST_REMAINDER, kept);
    if (mayBeWhole && clips.size() < BULLETIN_ITEMS) {
      double end = Math.min(transcript.seconds(), MAX_SECONDS);
      clips = List.of(clip(rest, new Interval(0, end)));
    }
    clips.forEach(clip -> pieces.add(new Piece(clip, Labels.NONE)));
    Labels whole = listing.whole().or(tagged);
    List<Story> stories = new ArrayList<>();
    for (Piece piece : pieces) {
      String number = brief && pieces.size() == 1 ? "" : "#" + (stories.size() + 1);
      Labels labels = piece.labels.or(whole.after(piece.clip.start()));
      Story story = labels.story(id + number, piece.clip.text(), piece.clip);
      stories.add(number.isEmpty() ? story : story.inProgramme(whole.title()));
    }
    return stories;
  }

  /** Clears the words that it takes from {@code rest}. */
  private List<Piece> cutByHand(List<Listing.Cut> cuts, BitSet rest, Consumer<String> warnings) {
    List<Piece> pieces = new ArrayList<>();
    for (Listing.Cut cut : cuts) {
      if (cut.start() >= transcript.seconds()) {
        warnings.accept(
            String.format(
                Locale.ROOT,
                "the catalog starts a story at %.0f s, but the recording ends at %.0f s",
                cut.start(),
                transcript.seconds()));
        continue;
      }
      double end =
          Double.isFinite(cut.end())
              ? cut.end()
              : cuts.stream()
                  .mapToDouble(Listing.Cut::start)
                  .filter(next -> next > cut.start())
                  .min()
                  .orElse(cut.end());
      BitSet own = new BitSet();
      for (int i = 0; i < words.size(); i++) {
        own.set(
            i, Spans.middleOf(words.get(i)) >= cut.start() && Spans.middleOf(words.get(i)) < end);
      }
      rest.andNot(own);
      Interval span = new Interval(cut.start(), Math.min(end, transcript.seconds()));
      pieces.add(new Piece(clip(own, span), cut.labels()));
    }
    return pieces;
  }

  private List<Clip> cutAtBoundaries(BitSet rest, double shortest, EarlierCuts kept) {
    List<Clip> clips = new ArrayList<>();
    for (int from = rest.nextSetBit(0); from >= 0; ) {
      int to = rest.nextClearBit(from);
      if (lengthOf(from, to) >= shortest) {
        List<Range> ranges = kept.among(words, from, to);
        for (Range range : ranges.isEmpty() ? findItems(from, to) : ranges) {
          Interval span = Spans.of(words.subList(range.from(), range.to()));
          // A single cue may claim any length.
          double longest = range.to() - range.from() > 1 ? Boundaries.LONGEST_ITEM : MAX_SECONDS;
          double capped = Math.min(span.end(), span.start() + longest);
          clips.add(clip(all(range.from(), range.to()), new Interval(span.start(), capped)));
        }
      }
      from = rest.nextSetBit(to);
    }
    return clips;
  }

  private List<Range> findItems(int from, int to) {
    if (boundaries == null) {
      boundaries = new Boundaries(transcript);
    }
    List<Range> ranges = new ArrayList<>();
    int first = from;
    for (int end : boundaries.ends(from, to, MAX_SECONDS - RUN_ON_SECONDS)) {
      boolean clean = end < to && boundaries.startsItem(end) && pauseBefore(end) >= ITEM_PAUSE;
      ranges.add(new Range(first, clean ? end : runOn(first, end, to)));
      first = end;
    }
    return ranges;
  }

  private int runOn(int from, int end, int limit) {
    int after = end;
    int characters = 0;
    double longest = lengthOf(from, end) > MAX_SECONDS ? Boundaries.LONGEST_ITEM : MAX_SECONDS;
    while (after < limit
        && characters < RUN_ON_CHARACTERS
        && pauseBefore(after) < PHRASE_PAUSE
        && lengthOf(from, after + 1) <= longest) {
      characters += words.get(after++).text().length();
    }
    return after;
  }

  private double pauseBefore(int word) {
    return words.get(word).start() - words.get(word - 1).end();
  }

  private double lengthOf(int from, int to) {
    return Spans.seconds(words.subList(from, to));
  }

  private Clip clip(BitSet own, Interval span) {
    List<Segment> segments = new ArrayList<>();
    List<Word> open = new ArrayList<>();
    for (int i = own.nextSetBit(0); i >= 0; i = own.nextSetBit(i + 1)) {
      open.add(words.get(i));
      if (endsSegment.get(i) || !own.get(i + 1)) {
        segments.add(new Segment(open));
        open.clear();
      }
    }
    List<Turn> turns =
        transcript.turns().stream()
            .filter(turn -> turn.start() < span.end() && turn.end() > span.start())
            .map(turn -> within(turn, span))
            .toList();
    return new Clip(recording, checksum, span.start(), span.end(), segments, turns, playback);
  }

  private static Turn within(Turn turn, Interval span) {
    return new Turn(
        Math.max(turn.start(), span.start()),
        Math.min(turn.end(), span.end()),
        turn.speaker(),
        turn.band(),
        turn.sex(),
        turn.otherLanguage());
  }

  private static BitSet all(int from, int to) {
    BitSet bits = new BitSet();
    bits.set(from, to);
    return bits;
  }
}

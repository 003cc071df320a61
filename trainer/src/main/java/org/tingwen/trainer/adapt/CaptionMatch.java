package org.tingwen.trainer.adapt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.align.SoundMatch;

/** Mends recognized syllables by some captions that follow each other. */
final class CaptionMatch {
  /** Subtitles may be this many seconds early or late. */
  private static final double SLACK = 3;

  /** A subtitle agrees with the audio if this share of its syllables was heard. */
  private static final double AGREEMENT = 0.6;

  /** Subtitles paraphrase, so no longer a stretch than this is taken from them unheard. */
  private static final int LONGEST_MENDING = 4;

  /** The seconds that a syllable may take. */
  private static final double SHORTEST_SYLLABLE = 0.1;

  private static final double LONGEST_SYLLABLE = 0.6;

  private final List<Label> heard;
  private final List<List<Syllable>> written = new ArrayList<>();

  /** The caption of each written syllable. */
  private final List<Caption> sources = new ArrayList<>();

  private final Set<Caption> believed = new HashSet<>();
  private final int[] matches;

  private CaptionMatch(List<Caption> captions, List<Label> heard) {
    this.heard = heard;
    for (Caption caption : captions) {
      written.addAll(Label.readings(caption.text()));
      sources.addAll(Collections.nCopies(written.size() - sources.size(), caption));
    }
    matches =
        SoundMatch.match(
            written.stream()
                .map(readings -> readings.isEmpty() ? "" : readings.get(0).base())
                .toList(),
            heard.stream().map(Label::sound).toList());
    IntStream.range(0, matches.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                sources::get, Collectors.averagingDouble(i -> matches[i] < 0 ? 0 : 1)))
        .forEach(
            (caption, share) -> {
              if (caption.exact() || share >= AGREEMENT) {
                believed.add(caption);
              }
            });
  }

  /** The labels of a recording, mended by its subtitles and then by its corrections. */
  static List<Label> mend(List<Label> heard, List<Caption> captions) {
    List<Label> labels = new ArrayList<>(heard);
    for (boolean exact : new boolean[] {false, true}) {
      List<Caption> ofKind =
          captions.stream()
              .filter(caption -> caption.exact() == exact)
              .sorted(Comparator.comparingDouble(Caption::start))
              .toList();
      int first = 0;
      for (int next = 1; next <= ofKind.size(); next++) {
        if (next == ofKind.size()
            || ofKind.get(next).start() - ofKind.get(next - 1).end() > 2 * SLACK) {
          mendInPlace(labels, ofKind.subList(first, next), exact ? 0 : SLACK);
          first = next;
        }
      }
    }
    return labels;
  }

  private static void mendInPlace(List<Label> labels, List<Caption> block, double slack) {
    double start = block.get(0).start() - slack;
    double end = block.get(block.size() - 1).end() + slack;
    List<Label> within =
        labels.subList(
            (int) labels.stream().takeWhile(label -> label.end() <= start).count(), labels.size());
    within =
        within.subList(0, (int) within.stream().takeWhile(label -> label.start() < end).count());
    List<Label> mended = new CaptionMatch(block, List.copyOf(within)).mended();
    within.clear();
    within.addAll(mended);
  }

  private List<Label> mended() {
    List<Label> labels = new ArrayList<>();
    int nextWritten = 0;
    int nextHeard = 0;
    for (int i = 0; i < matches.length; i++) {
      if (matches[i] >= 0 && believed.contains(sources.get(i))) {
        labels.addAll(between(nextWritten, i, nextHeard, matches[i]));
        Label same = heard.get(matches[i]);
        labels.add(new Label(written.get(i), same.start(), same.end(), true));
        nextWritten = i + 1;
        nextHeard = matches[i] + 1;
      }
    }
    labels.addAll(between(nextWritten, matches.length, nextHeard, heard.size()));
    return labels;
  }

  /** The labels for a stretch in which the writing and the hearing differ. */
  private List<Label> between(int fromWritten, int toWritten, int fromHeard, int toHeard) {
    List<List<Syllable>> said = written.subList(fromWritten, toWritten);
    List<Label> misheard = heard.subList(fromHeard, toHeard);
    if (written.isEmpty() || !believed.containsAll(sources.subList(fromWritten, toWritten))) {
      return misheard;
    }
    boolean exact = sources.get(0).exact();
    if (!said.contains(List.of())) {
      if (said.size() == misheard.size() && (exact || said.size() <= LONGEST_MENDING)) {
        return IntStream.range(0, said.size())
            .mapToObj(
                i -> new Label(said.get(i), misheard.get(i).start(), misheard.get(i).end(), true))
            .toList();
      }
      if (exact && fromHeard > 0 && toHeard < heard.size()) {
        double start = heard.get(fromHeard - 1).end();
        double end = heard.get(toHeard).start();
        if (end - start >= SHORTEST_SYLLABLE * said.size()
            && end - start <= LONGEST_SYLLABLE * said.size()) {
          return Label.spread(said, start, end, true);
        }
      }
    }
    // Where a subtitle is merely silent, the recognizer's confidence stands.
    return !exact && said.isEmpty()
        ? misheard
        : misheard.stream()
            .map(label -> new Label(label.readings(), label.start(), label.end(), false))
            .toList();
  }
}

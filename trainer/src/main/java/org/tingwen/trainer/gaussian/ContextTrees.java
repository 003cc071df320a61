package org.tingwen.trainer.gaussian;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.features.GaussianFeatures;

/**
 * Ties HMM states by decision trees. Each state of each INITIAL and FINAL has a tree, which asks
 * about the tone and the other half of the syllable. Syllables never heard get senones too.
 */
public final class ContextTrees {
  private static final int LEAST_FRAMES = 120;

  /** Added to the gain of a FINAL's tone question, so that tones part wherever data allows. */
  private static final double TONE_FIRST = 1e9;

  private static final List<Predicate<SyllableParts>> ABOUT_TONE =
      questions(parts -> Integer.toString(parts.tone()), "1 2 3 4 5 1|2 1|3 1|4 2|3 2|4 3|4");
  private static final List<Predicate<SyllableParts>> ABOUT_INITIAL =
      questions(
          SyllableParts::initial,
          "b p m f d t n l g k h j q x zh ch sh r z c s y w (?:) [bpmf] [bpmfw] [bpf] [dtnl] [dt] [gkh]"
              + " [jqx] [jqxy] [zcs]h|r [zcs]h [zcs] [zcsdtn] [zcs]h?|r [mn] [mnl] [mnlryw] [yw]?"
              + " [bdg] [ptk] [ptkhqc]|ch [fhxs]|sh [bdgjz]|zh");
  private static final List<Predicate<SyllableParts>> ABOUT_FINAL =
      questions(
          SyllableParts::fin,
          "a.* e.* i.* u.* v.* o.* [uo].* [iv].* [uov].* [ae].* dental|retroflex i u v a e i|in|ing"
              + " ia.* ua.* u|ong uo|ou ei|en ai|an ao|ang ie|ian iu|iong .*n .*ng .*ng?");

  /** One state of one syllable, with the frames aligned to it. */
  private record Context(Syllable syllable, SyllableParts parts, int state, Moments moments) {}

  /** A leaf and its best split; {@code yes} is empty if it has none. */
  private record Leaf(List<Context> yes, List<Context> no, double gain) {}

  private final int initialStates;
  private final int states;
  private final Map<Syllable, List<Context>> contexts = new LinkedHashMap<>();

  /** Trees for every syllable of Mandarin, with so many states to an INITIAL and to a FINAL. */
  public ContextTrees(int initialStates, int finalStates) {
    this.initialStates = initialStates;
    this.states = initialStates + finalStates;
    for (String base : bases()) {
      for (int tone = 1; tone <= 5; tone++) {
        var syllable = new Syllable(base, tone);
        SyllableParts.of(syllable).ifPresent(parts -> addContexts(syllable, parts));
      }
    }
  }

  private static Set<String> bases() {
    return IntStream.rangeClosed('一', '龥')
        .mapToObj(character -> Mandarin.standard().readings(Character.toString(character)))
        .flatMap(List::stream)
        .map(reading -> reading.get(0).base())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void addContexts(Syllable syllable, SyllableParts parts) {
    contexts.put(
        syllable,
        IntStream.range(0, states)
            .mapToObj(
                state ->
                    new Context(syllable, parts, state, new Moments(GaussianFeatures.DIMENSIONS)))
            .toList());
  }

  private static List<Predicate<SyllableParts>> questions(
      Function<SyllableParts, String> property, String patterns) {
    return Arrays.stream(patterns.split(" "))
        .map(Pattern::compile)
        .<Predicate<SyllableParts>>map(set -> parts -> set.matcher(property.apply(parts)).matches())
        .toList();
  }

  /** Counts the frames of an utterance whose alignment has this many states to a syllable. */
  public synchronized void add(float[][] features, Alignment alignment) {
    for (AlignedSyllable aligned : alignment.syllables()) {
      for (Context context : contexts.getOrDefault(aligned.syllable(), List.of())) {
        for (int t = aligned.start(context.state); t < aligned.start(context.state + 1); t++) {
          context.moments.add(features[t]);
        }
      }
    }
  }

  /** Makes the best splits until there are so many senones; with 0, context plays no part. */
  public StateTying grow(int senones) {
    Map<String, List<Context>> roots =
        contexts.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(this::root, TreeMap::new, Collectors.toList()));
    var leaves = new PriorityQueue<Leaf>(Comparator.comparingDouble(Leaf::gain).reversed());
    roots.values().forEach(members -> leaves.add(leaf(members)));
    while (leaves.size() + 1 < senones && !leaves.element().yes.isEmpty()) {
      Leaf best = leaves.remove();
      leaves.add(leaf(best.yes));
      leaves.add(leaf(best.no));
    }
    Map<Syllable, int[]> tied = new HashMap<>();
    for (int senone = StateTying.SILENCE + 1; !leaves.isEmpty(); senone++) {
      Leaf leaf = leaves.remove();
      for (Context context : Stream.concat(leaf.yes.stream(), leaf.no.stream()).toList()) {
        tied.computeIfAbsent(context.syllable, unused -> new int[states])[context.state] = senone;
      }
    }
    return new StateTying(initialStates, tied);
  }

  private String root(Context context) {
    return context.state
        + (context.state < initialStates ? context.parts.initial() : context.parts.fin());
  }

  private Leaf leaf(List<Context> members) {
    boolean initial = members.get(0).state < initialStates;
    Leaf byTone = bestSplit(members, ABOUT_TONE, initial ? 0 : TONE_FIRST);
    Leaf byNeighbour = bestSplit(members, initial ? ABOUT_FINAL : ABOUT_INITIAL, 0);
    return byTone.gain > byNeighbour.gain ? byTone : byNeighbour;
  }

  private static Leaf bestSplit(
      List<Context> members, List<Predicate<SyllableParts>> questions, double bonus) {
    var best = new Leaf(List.of(), members, 0);
    double before = pooled(members).logLikelihood();
    for (Predicate<SyllableParts> question : questions) {
      List<Context> yes = members.stream().filter(member -> question.test(member.parts)).toList();
      List<Context> no = members.stream().filter(member -> !question.test(member.parts)).toList();
      Moments left = pooled(yes);
      Moments right = pooled(no);
      double gain = bonus + left.logLikelihood() + right.logLikelihood() - before;
      if (Math.min(left.count(), right.count()) >= LEAST_FRAMES && gain > best.gain) {
        best = new Leaf(yes, no, gain);
      }
    }
    return best;
  }

  private static Moments pooled(List<Context> members) {
    var pooled = new Moments(GaussianFeatures.DIMENSIONS);
    members.forEach(member -> pooled.add(member.moments));
    return pooled;
  }
}

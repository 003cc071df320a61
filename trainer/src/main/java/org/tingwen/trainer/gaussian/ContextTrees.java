package org.tingwen.trainer.gaussian;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Alignment;

/**
 * Ties HMM states by decision trees. Each state of each INITIAL and FINAL has a tree, which asks
 * about the tone and the other half of the syllable. Syllables never heard get senones too.
 */
public final class ContextTrees {

  /** Added to the gain of a FINAL's tone question, so that tones part wherever data allows. */
  private static final double TONE_FIRST = 1e9;

  /** One state of one syllable, with the frames aligned to it. */
  private record Context(Syllable syllable, SyllableParts parts, int state, Moments moments) {}

  private final int dimensions;
  private final int initialStates;
  private final int states;
  private final Map<Syllable, List<Context>> contexts = new LinkedHashMap<>();

  /** Trees for every syllable of Mandarin, with so many states to an INITIAL and to a FINAL. */
  public ContextTrees(int initialStates, int finalStates, int dimensions) {
    this.dimensions = dimensions;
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
            .mapToObj(state -> new Context(syllable, parts, state, new Moments(dimensions)))
            .toList());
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
    List<List<Context>> leaves =
        new DecisionTrees<>(dimensions, Context::moments, this::questions)
            .grow(roots.values(), senones - 1);
    Map<Syllable, int[]> tied = new HashMap<>();
    for (int senone = StateTying.SILENCE + 1; senone <= leaves.size(); senone++) {
      for (Context context : leaves.get(senone - 1)) {
        tied.computeIfAbsent(context.syllable, unused -> new int[states])[context.state] = senone;
      }
    }
    return new StateTying(initialStates, tied);
  }

  private String root(Context context) {
    return context.state
        + (context.state < initialStates ? context.parts.initial() : context.parts.fin());
  }

  private List<DecisionTrees.Question<Context>> questions(Context context) {
    boolean initial = context.state < initialStates;
    return Stream.concat(
            asked(initial ? Questions.ABOUT_FINAL : Questions.ABOUT_INITIAL, 0),
            asked(Questions.ABOUT_TONE, initial ? 0 : TONE_FIRST))
        .toList();
  }

  private static Stream<DecisionTrees.Question<Context>> asked(
      List<Predicate<SyllableParts>> questions, double bonus) {
    return questions.stream()
        .map(one -> new DecisionTrees.Question<>(context -> one.test(context.parts), bonus));
  }
}

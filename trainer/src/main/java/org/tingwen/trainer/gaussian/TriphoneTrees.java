package org.tingwen.trainer.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.acoustic.StateTying;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.gaussian.Triphones;

/**
 * Splits each senone by a decision tree of its own, which asks about the neighbouring syllable: its
 * tone, and the ending of the one before or the INITIAL of the one after.
 */
public final class TriphoneTrees {
  /** A senone beside one class of neighbours. */
  private record Context(int senone, int neighbour) {}

  /** The classes of one side. The syllables of a class answer all its questions alike. */
  private static final class Side {
    private final List<Predicate<SyllableParts>> questions;
    private final List<List<Boolean>> answers = new ArrayList<>();

    Side(List<Predicate<SyllableParts>> aboutSound) {
      questions =
          Stream.of(
                  List.<Predicate<SyllableParts>>of(any -> true), aboutSound, Questions.ABOUT_TONE)
              .flatMap(List::stream)
              .toList();
      answers.add(Triphones.PAUSE, Collections.nCopies(questions.size(), false));
    }

    int classOf(SyllableParts parts) {
      List<Boolean> own = questions.stream().map(question -> question.test(parts)).toList();
      if (!answers.contains(own)) {
        answers.add(own);
      }
      return answers.indexOf(own);
    }

    List<DecisionTrees.Question<Context>> questions() {
      return IntStream.range(0, questions.size())
          .mapToObj(
              q ->
                  new DecisionTrees.Question<Context>(
                      one -> one.neighbour < answers.size() && answers.get(one.neighbour).get(q),
                      0))
          .toList();
    }
  }

  private final StateTying tying;
  private final int dimensions;
  private final Side before = new Side(Questions.ABOUT_ENDING);
  private final Side after = new Side(Questions.ABOUT_INITIAL);
  private final Map<Syllable, Triphones.Classes> classes = new LinkedHashMap<>();
  private final BitSet facingForward = new BitSet();
  private final int classCount;

  /** Has a senone for every context, numbered by senone and then by class. */
  private final Triphones untied;

  private final Map<Integer, Moments> moments = new HashMap<>();

  public TriphoneTrees(StateTying tying, int dimensions) {
    this.tying = tying;
    this.dimensions = dimensions;
    for (Syllable syllable : tying.syllables()) {
      SyllableParts parts = SyllableParts.of(syllable).orElseThrow();
      classes.put(syllable, new Triphones.Classes(before.classOf(parts), after.classOf(parts)));
      int[] senones = tying.senones(syllable);
      for (int state = 0; state < senones.length; state++) {
        facingForward.set(senones[state], Triphones.facesForward(state, senones.length));
      }
    }
    classCount = Math.max(before.answers.size(), after.answers.size());
    int[][] senones = new int[tying.senoneCount()][];
    Arrays.setAll(
        senones, one -> IntStream.range(one * classCount, (one + 1) * classCount).toArray());
    untied = new Triphones(tying, classes, senones);
  }

  public void add(float[][] features, Alignment alignment) {
    int[] contexts = untied.senones(Phrase.of(alignment));
    for (int t = 0; t < contexts.length; t++) {
      moments.computeIfAbsent(contexts[t], unused -> new Moments(dimensions)).add(features[t]);
    }
  }

  /** Makes the best splits until there are so many senones. */
  public Triphones grow(int senoneCount) {
    List<List<Context>> roots =
        IntStream.range(StateTying.SILENCE + 1, tying.senoneCount())
            .mapToObj(
                senone ->
                    IntStream.range(0, classCount)
                        .mapToObj(one -> new Context(senone, one))
                        .toList())
            .toList();
    var unheard = new Moments(dimensions);
    List<List<Context>> leaves =
        new ArrayList<>(
            new DecisionTrees<Context>(
                    dimensions,
                    one -> moments.getOrDefault(one.senone * classCount + one.neighbour, unheard),
                    one -> (facingForward.get(one.senone) ? after : before).questions())
                .grow(roots, senoneCount - 1));
    // Neighbouring numbers for the leaves of one tree are stored in a byte each.
    leaves.sort(Comparator.comparingInt(leaf -> leaf.get(0).senone));
    int[][] senones = new int[tying.senoneCount()][classCount];
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      for (Context context : leaves.get(leaf)) {
        senones[context.senone][context.neighbour] = StateTying.SILENCE + 1 + leaf;
      }
    }
    Arrays.setAll(
        senones,
        one ->
            Arrays.stream(senones[one]).distinct().count() > 1
                ? senones[one]
                : new int[] {senones[one][0]});
    return new Triphones(tying, classes, senones);
  }
}

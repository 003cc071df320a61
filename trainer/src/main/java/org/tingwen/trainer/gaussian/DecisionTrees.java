package org.tingwen.trainer.gaussian;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Clusters contexts from the top down, by the questions that gain most likelihood. */
final class DecisionTrees<C> {
  private static final int LEAST_FRAMES = 120;

  /** The bonus is added to its gain. */
  record Question<C>(Predicate<C> test, double bonus) {}

  /** A leaf and its best split; {@code yes} is empty if it has none. */
  private record Leaf<C>(List<C> yes, List<C> no, double gain) {}

  private final int dimensions;
  private final Function<C, Moments> moments;
  private final Function<C, List<Question<C>>> questions;

  /** The questions are those for the tree that a context is in. */
  DecisionTrees(
      int dimensions, Function<C, Moments> moments, Function<C, List<Question<C>>> questions) {
    this.dimensions = dimensions;
    this.moments = moments;
    this.questions = questions;
  }

  /** The members of each leaf, after the best splits until there are so many. */
  List<List<C>> grow(Collection<List<C>> roots, int count) {
    var leaves = new PriorityQueue<Leaf<C>>(Comparator.comparingDouble(leaf -> -leaf.gain));
    roots.forEach(members -> leaves.add(leaf(members)));
    while (leaves.size() < count && !leaves.element().yes.isEmpty()) {
      Leaf<C> best = leaves.remove();
      leaves.add(leaf(best.yes));
      leaves.add(leaf(best.no));
    }
    return Stream.generate(leaves::remove)
        .limit(leaves.size())
        .map(leaf -> Stream.concat(leaf.yes.stream(), leaf.no.stream()).toList())
        .toList();
  }

  private Leaf<C> leaf(List<C> members) {
    var best = new Leaf<>(List.of(), members, 0);
    double before = pooled(members).logLikelihood();
    for (Question<C> question : questions.apply(members.get(0))) {
      List<C> yes = members.stream().filter(question.test).toList();
      List<C> no = members.stream().filter(question.test.negate()).toList();
      Moments left = pooled(yes);
      Moments right = pooled(no);
      double gain = question.bonus + left.logLikelihood() + right.logLikelihood() - before;
      if (Math.min(left.count(), right.count()) >= LEAST_FRAMES && gain > best.gain) {
        best = new Leaf<>(yes, no, gain);
      }
    }
    return best;
  }

  private Moments pooled(List<C> members) {
    var pooled = new Moments(dimensions);
    members.stream().map(moments).filter(own -> own.count() > 0).forEach(pooled::add);
    return pooled;
  }
}

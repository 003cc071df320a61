package org.tingwen.trainer.gaussian;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOFunction;
import org.tingwen.recognizer.align.Alignment;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.frontend.FrontEnd;
import org.tingwen.recognizer.gaussian.Triphones;
import org.tingwen.trainer.corpus.AlignedExample;

/**
 * Aligned speech whose features stay on disk, so that its length hardly matters to the heap.
 *
 * @param sides the examples in groups of one speaker, each as much as recognition adapts to. The
 *     name is from the sides of telephone calls.
 */
public record AlignedCorpus(List<List<AlignedExample>> sides, FeatureStore features) {
  private static final double SECONDS_A_SIDE = 120;

  /** About 2 GB. */
  private static final int FRAMES_IN_MEMORY = 8_000_000;

  /** Each has statistics of its own, of up to 100 MB. */
  private static final int MOST_THREADS = 16;

  /** Takes in an example and its features. */
  @FunctionalInterface
  public interface Accumulator<A> {
    void add(A statistics, AlignedExample example, float[][] features) throws IOException;
  }

  /** The frames of a senone, or if they are very many an even sample. */
  public record SenoneFrames(int senone, long count, List<float[]> sample) {}

  public static List<List<AlignedExample>> sidesOf(List<AlignedExample> examples) {
    Map<String, List<AlignedExample>> speakers =
        examples.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.example().clip().speaker(), TreeMap::new, Collectors.toList()));
    List<List<AlignedExample>> sides = new ArrayList<>();
    for (List<AlignedExample> all : speakers.values()) {
      double seconds = all.stream().mapToDouble(one -> one.example().seconds()).sum();
      int count = (int) Math.ceil(seconds / SECONDS_A_SIDE);
      for (int side = 0; side < count; side++) {
        sides.add(
            all.subList(
                (int) ((long) side * all.size() / count),
                (int) ((side + 1L) * all.size() / count)));
      }
    }
    return sides;
  }

  public static List<float[]> samples(List<AlignedExample> side) throws IOException {
    List<float[]> samples = new ArrayList<>();
    for (AlignedExample aligned : side) {
      samples.add(aligned.example().samples());
    }
    return samples;
  }

  public List<AlignedExample> examples() {
    return sides.stream().flatMap(List::stream).toList();
  }

  /** Replaces the features by those of a front end that is fitted to each side. */
  public void extract(FrontEnd frontEnd) throws IOException {
    rewrite(side -> frontEnd.fittedTo(samples(side)).utterances());
  }

  /** Replaces each side's features. */
  public void rewrite(IOFunction<List<AlignedExample>, List<float[][]>> ofSide) throws IOException {
    Workers.onAllCores(
        sides,
        side -> {
          List<float[][]> utterances = ofSide.apply(side);
          for (int i = 0; i < side.size(); i++) {
            features.write(side.get(i).example(), utterances.get(i));
          }
          return side;
        });
  }

  public List<float[][]> read(List<AlignedExample> side) throws IOException {
    List<float[][]> utterances = new ArrayList<>();
    for (AlignedExample aligned : side) {
      utterances.add(features.read(aligned.example()));
    }
    return utterances;
  }

  /** In order, on the calling thread. */
  public void forEach(BiConsumer<float[][], Alignment> reader) throws IOException {
    for (AlignedExample aligned : examples()) {
      reader.accept(features.read(aligned.example()), aligned.alignment());
    }
  }

  /** Gathers statistics on all cores. */
  public <A> A accumulate(Supplier<A> empty, Accumulator<A> accumulator, BinaryOperator<A> merge)
      throws IOException {
    List<AlignedExample> examples = examples();
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    List<A> parts =
        Workers.onAllCores(
            IntStream.range(0, threads).boxed().toList(),
            first -> {
              A statistics = empty.get();
              for (int i = first; i < examples.size(); i += threads) {
                accumulator.add(
                    statistics, examples.get(i), features.read(examples.get(i).example()));
              }
              return statistics;
            });
    return parts.stream().reduce(merge).orElseThrow();
  }

  /** Something of each senone's frames. The features are read once for as many senones as fit. */
  public <R> List<R> bySenone(Triphones triphones, IOFunction<SenoneFrames, R> estimator)
      throws IOException {
    return bySenone(triphones, estimator, FRAMES_IN_MEMORY);
  }

  <R> List<R> bySenone(
      Triphones triphones, IOFunction<SenoneFrames, R> estimator, int framesInMemory)
      throws IOException {
    long[] counts = new long[triphones.senoneCount()];
    for (AlignedExample aligned : examples()) {
      Arrays.stream(triphones.senones(Phrase.of(aligned.alignment())))
          .forEach(senone -> counts[senone]++);
    }
    List<R> results = new ArrayList<>();
    while (results.size() < counts.length) {
      List<SenoneFrames> batch = new ArrayList<>();
      long held = 0;
      for (int senone = results.size(); senone < counts.length && held < framesInMemory; senone++) {
        batch.add(new SenoneFrames(senone, counts[senone], new ArrayList<>()));
        held += counts[senone] / stride(counts[senone]);
      }
      gather(triphones, batch);
      results.addAll(Workers.onAllCores(batch, estimator));
    }
    return results;
  }

  private void gather(Triphones triphones, List<SenoneFrames> batch) throws IOException {
    long[] seen = new long[batch.size()];
    forEach(
        (frames, alignment) -> {
          int[] senones = triphones.senones(Phrase.of(alignment));
          for (int t = 0; t < senones.length; t++) {
            int i = senones[t] - batch.get(0).senone;
            if (i >= 0 && i < batch.size() && seen[i]++ % stride(batch.get(i).count) == 0) {
              batch.get(i).sample.add(frames[t]);
            }
          }
        });
  }

  private static long stride(long count) {
    return count / MixtureFit.MOST_FRAMES + 1;
  }
}

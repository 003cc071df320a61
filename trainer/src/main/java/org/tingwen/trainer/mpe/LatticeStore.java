package org.tingwen.trainer.mpe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.align.AlignedSyllable;
import org.tingwen.recognizer.align.Phrase;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.Rescorer;
import org.tingwen.recognizer.search.Decoder;
import org.tingwen.recognizer.search.Lattice;
import org.tingwen.recognizer.search.SearchOptions;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.store.ModelFormat;
import org.tingwen.recognizer.store.ModelInput;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.gaussian.AlignedCorpus;

/**
 * The rivals of each example's words, in a folder. They are made once, and scored anew each time.
 */
public record LatticeStore(Path folder) {
  private static final ModelFormat FORMAT = new ModelFormat("lattice", 1);

  private static final SearchOptions OPTIONS =
      new SearchOptions(SearchOptions.GAUSSIAN_SCALE, 0, 12, 1500, 30, 9, 0, true, false);

  /** Under a unigram, what follows a word depends only on its end and its last syllable. */
  private record Node(int frame, @Nullable Syllable last) {}

  private record Spoken(int source, int target, List<Syllable> syllables) {}

  /**
   * Recognizes the examples that have no lattice yet. A unigram makes the rivals of training speech
   * more like those of new speech than a longer model would, which knows these sentences.
   */
  public void fill(AlignedCorpus corpus, Densities densities, LanguageParts language)
      throws IOException {
    NGramModel unigrams = language.bigram().unigrams();
    var decoder =
        new Decoder(
            new Rescorer(new LanguageParts(language.lexicon(), unigrams, unigrams)),
            densities.triphones().tying(),
            OPTIONS);
    Workers.onAllCores(
        corpus.examples(),
        aligned -> {
          Path file = folder.resolve(aligned.example().key());
          if (!Files.exists(file)) {
            float[][] scores = densities.score(corpus.features().read(aligned.example()));
            AtomicFiles.write(file, toBytes(withoutHomophones(decoder.lattice(scores))));
          }
          return file;
        });
  }

  /** Of arcs that sound alike the likeliest is kept. */
  private static Lattice withoutHomophones(Lattice words) {
    Map<Node, Integer> nodes = new HashMap<>();
    int[] merged = new int[words.nodeCount()];
    Map<Spoken, Lattice.Arc> arcs = new LinkedHashMap<>();
    for (Lattice.Arc arc : words.arcs()) {
      Phrase phrase = arc.phrase();
      merged[arc.target()] =
          nodes.computeIfAbsent(
              new Node(phrase.end(), phrase.closing()), unused -> nodes.size() + 1);
      var spoken =
          new Spoken(
              merged[arc.source()],
              merged[arc.target()],
              phrase.syllables().stream().map(AlignedSyllable::syllable).toList());
      arcs.merge(
          spoken,
          new Lattice.Arc(spoken.source, spoken.target, phrase, arc.graphScore(), arc.origin()),
          BinaryOperator.maxBy(Comparator.comparingDouble(Lattice.Arc::graphScore)));
    }
    return new Lattice(List.copyOf(arcs.values()));
  }

  private static byte[] toBytes(Lattice lattice) throws IOException {
    return FORMAT.encode(
        out -> {
          out.natural(lattice.arcs().size());
          for (Lattice.Arc arc : lattice.arcs()) {
            Phrase phrase = arc.phrase();
            out.naturals(
                new int[] {arc.source(), arc.target(), phrase.start(), phrase.end(), arc.origin()});
            out.logarithm(arc.graphScore());
            out.natural(phrase.syllables().size());
            for (AlignedSyllable syllable : phrase.syllables()) {
              syllable.write(out);
            }
          }
        });
  }

  Lattice read(Example example) throws IOException {
    return ModelFolder.at(folder)
        .read(
            example.key(),
            bytes ->
                FORMAT.decode(
                    bytes,
                    in -> new Lattice(Stream.generate(() -> arc(in)).limit(in.count()).toList())));
  }

  private static Lattice.Arc arc(ModelInput in) {
    int[] numbers = in.naturals();
    float graphScore = in.logarithm();
    List<AlignedSyllable> syllables =
        Stream.generate(() -> AlignedSyllable.read(in)).limit(in.count()).toList();
    return new Lattice.Arc(
        numbers[0],
        numbers[1],
        new Phrase(numbers[2], numbers[3], syllables, null, null),
        graphScore,
        numbers[4]);
  }
}

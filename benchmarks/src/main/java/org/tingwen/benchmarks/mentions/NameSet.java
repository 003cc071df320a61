package org.tingwen.benchmarks.mentions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.archive.Indexer;
import org.tingwen.indexer.lattice.SoundedText;
import org.tingwen.indexer.store.IndexFolder;
import org.tingwen.indexer.store.Snapshot;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Token;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.searcher.corpus.Corpus;
import org.tingwen.searcher.corpus.Lookup;
import org.tingwen.searcher.detection.Candidates;
import org.tingwen.searcher.detection.Detection;
import org.tingwen.searcher.detection.Detector;
import org.tingwen.searcher.detection.Patterns;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.searcher.search.TestIndex;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.layout.Layouts;
import org.tingwen.trainer.network.LogisticRegression.Outcome;

/**
 * An index of recognized speech, names to look for in it, and what was really said.
 *
 * @param names normalized; every second one, from the first, is for tuning
 * @param references by the id of their story
 */
record NameSet(Path index, List<String> names, Map<String, Reference> references) {
  /** ODSQA's passages as a commercial recognizer wrote them, and the names listed for them. */
  static NameSet passages(Trial trial) throws IOException {
    Path index = trial.scratch();
    TestIndex.indexer().index(trial.data("odsqa/docs-asr.jsonl"), index);
    Map<String, String> said = new HashMap<>();
    for (String line : Files.readAllLines(trial.data("odsqa/docs-reference.jsonl"))) {
      JsonNode passage = new ObjectMapper().readTree(line);
      said.put(passage.path("id").asText(), passage.path("contents").asText());
    }
    List<String> names =
        Files.readAllLines(trial.data("odsqa/names.tsv")).stream()
            .map(line -> line.split("\t", -1)[0])
            .toList();
    return new NameSet(index, names, references(index, said));
  }

  /** A set of clips as the built-in model hears them, and the two longest words of each. */
  static NameSet clips(Trial trial, String set, Recognizer recognizer) throws IOException {
    Path index = trial.work().resolve(set);
    new Indexer(() -> recognizer)
        .withRetranscription(true)
        .index(trial.data("speech/" + set), index);
    Map<String, String> said = new HashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (SpeechClip clip : Layouts.read(trial.data("speech/" + set + ".tsv"))) {
      said.put(
          String.valueOf(clip.audio().getFileName()).replaceFirst("\\.\\w+$", ""), clip.text());
      Mandarin.standard().words(NormalizedText.of(clip.text()).text()).stream()
          .filter(word -> word.syllables().size() > 1)
          .map(Token::text)
          .distinct()
          .sorted(Comparator.comparingInt(word -> -word.length()))
          .limit(2)
          .forEach(names::add);
    }
    return new NameSet(index, List.copyOf(names), references(index, said));
  }

  private static Map<String, Reference> references(Path index, Map<String, String> said)
      throws IOException {
    Map<String, Reference> references = new HashMap<>();
    try (Searcher searcher = Searcher.open(index)) {
      for (Map.Entry<String, String> story : said.entrySet()) {
        String written = searcher.story(story.getKey()).map(Story::text).orElse("");
        references.put(story.getKey(), new Reference(story.getValue(), written));
      }
    }
    return references;
  }

  /** Draws so many phrases of two or three words, with none of the names, from what was said. */
  List<String> phrases(int count) {
    var random = new Random(1);
    List<String> ids = references.keySet().stream().sorted().toList();
    Set<String> phrases = new LinkedHashSet<>();
    while (phrases.size() < count) {
      List<Token> words = reference(ids.get(random.nextInt(ids.size()))).words();
      int first = random.nextInt(words.size() - 2);
      List<Token> drawn = words.subList(first, first + 2 + random.nextInt(2));
      String phrase = drawn.stream().map(Token::text).collect(Collectors.joining());
      if (drawn.stream().allMatch(word -> word.syllables().size() > 1)
          && drawn.get(drawn.size() - 1).end() - drawn.get(0).start() == phrase.length()
          && names.stream().noneMatch(phrase::contains)) {
        phrases.add(phrase);
      }
    }
    return List.copyOf(phrases);
  }

  /** Every second name: those for tuning, or the others. */
  List<String> half(boolean tuning) {
    return IntStream.range(0, names.size())
        .filter(i -> i % 2 == (tuning ? 0 : 1))
        .mapToObj(names::get)
        .toList();
  }

  Reference reference(String id) {
    return Objects.requireNonNull(references.get(id), id);
  }

  /** Each detection of some names, however unlikely, and whether the name was said there. */
  List<Outcome> outcomes(List<String> sought) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    try (Snapshot snapshot = Snapshot.open(IndexFolder.open(index));
        Lookup lookup = new Corpus(snapshot).borrow()) {
      MandarinAnalyzer analyzer = lookup.corpus().analyzer();
      Map<Integer, SoundedText> texts = new HashMap<>();
      for (String name : sought) {
        Detector detector = new Detector(new Patterns(analyzer).of(name, true));
        DocIdSetIterator each = new BitSetIterator(Candidates.of(detector, lookup), 0);
        while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          Story story = snapshot.story(each.docID());
          SoundedText text =
              texts.computeIfAbsent(
                  each.docID(),
                  unused ->
                      snapshot.settings().sounded(story, analyzer.analyze(story.text()), analyzer));
          for (Detection found : detector.detect(text.lattice(), 0)) {
            int place =
                reference(story.id())
                    .placeOf(
                        name,
                        text.written().get(found.firstNode()).start(),
                        text.written().get(found.lastNode() - 1).end());
            outcomes.add(new Outcome(found.evidence().features(), place >= 0));
          }
        }
      }
    }
    return outcomes;
  }
}

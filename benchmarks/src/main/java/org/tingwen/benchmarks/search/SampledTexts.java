package org.tingwen.benchmarks.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Token;
import org.tingwen.searcher.search.TestIndex;
import org.tukaani.xz.XZInputStream;

/** Stories and queries for the benchmark, cut from real text by a fixed seed. */
public final class SampledTexts {
  private static final int SHORTEST_STORY = 100;
  private static final int LONGEST_STORY = 300;

  private static final LocalDate FIRST_DAY = LocalDate.of(2015, 1, 1);

  private final Random random = new Random(1);
  private final List<String> stories = new ArrayList<>();

  /** Takes so many stories at random from the compressed JSON Lines files in a folder. */
  public SampledTexts(Path folder, int count) throws IOException {
    this(folder, count, SHORTEST_STORY, LONGEST_STORY);
  }

  /** The same, for stories of from and to so many characters. */
  public SampledTexts(Path folder, int count, int shortest, int longest) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".jsonl.xz")).sorted().toList()) {
        cut(file, shortest, longest);
      }
    }
    Collections.shuffle(stories, random);
    stories.subList(count, stories.size()).clear();
    // In one script, so that stock Lucene needs no conversion.
    stories.replaceAll(story -> NormalizedText.of(story).text());
  }

  public List<String> stories() {
    return stories;
  }

  /** Writes the stories as JSON Lines. */
  void writeArchive(Path file) throws IOException {
    Files.write(
        file,
        IntStream.range(0, stories.size())
            .mapToObj(i -> TestIndex.story("s" + i, stories.get(i)).toString())
            .toList());
  }

  /** Writes some of the stories, spread over the days of ten years and over eight stations. */
  public void writeDated(Path file, int from, int to) throws IOException {
    Iterable<String> lines =
        () ->
            IntStream.range(from, to)
                .mapToObj(
                    i ->
                        TestIndex.story("s" + i, stories.get(i))
                            .put(
                                "date",
                                FIRST_DAY.plusDays(3650L * (i - from) / (to - from)).toString())
                            .put("station", "station " + i % 8)
                            .toString())
                .iterator();
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.write(file, lines);
  }

  /** Queries of one to three words of a story, each of two characters or more. */
  public List<String> shortQueries(int count) {
    return Stream.generate(
            () -> {
              List<String> words = new ArrayList<>();
              for (Token word : Mandarin.standard().words(anyStory())) {
                if (word.syllables().size() > 1) {
                  words.add(word.text());
                }
              }
              Collections.shuffle(words, random);
              return String.join(
                  " ", words.subList(0, Math.min(words.size(), 1 + random.nextInt(3))));
            })
        .filter(query -> !query.isEmpty())
        .limit(count)
        .toList();
  }

  /** Sentences of 15 to 40 characters from the stories. */
  List<String> sentenceQueries(int count) {
    return Stream.generate(() -> anyStory().replaceAll("[\"“”]", "").split("[。!?\n]", 0))
        .filter(sentences -> sentences.length > 0)
        .map(sentences -> sentences[random.nextInt(sentences.length)].strip())
        .filter(sentence -> sentence.length() >= 15 && sentence.length() <= 40)
        .limit(count)
        .toList();
  }

  private String anyStory() {
    return stories.get(random.nextInt(stories.size()));
  }

  private void cut(Path file, int shortest, int longest) throws IOException {
    StringBuilder text = new StringBuilder();
    try (InputStream in = new XZInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      new ObjectMapper()
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(in)
          .forEachRemaining(json -> text.append(json.path("contents").asText()).append('\n'));
    }
    for (int start = 0; start + 2 * longest < text.length(); ) {
      int end = text.offsetByCodePoints(start, random.nextInt(shortest, longest + 1));
      stories.add(text.substring(start, end));
      start = end;
    }
  }
}

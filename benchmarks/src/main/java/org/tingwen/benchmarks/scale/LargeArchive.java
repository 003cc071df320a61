package org.tingwen.benchmarks.scale;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.util.IOUtils;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Timing;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.benchmarks.search.SampledTexts;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.Token;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.TranscriptJson;
import org.tingwen.recognizer.transcript.Word;
import org.tingwen.searcher.search.SearchRequest;

/**
 * Corrections and long queries on a server with so many {@code stories}, against one with a
 * hundredth of them. Both servers have a heap of 1 GB. The indexes are kept for the next run.
 */
public final class LargeArchive implements Measurement {
  private static final Path LAUNCHER = Trial.ROOT.resolve("tingwen");
  private static final int SHORTEST = 20;
  private static final int LONGEST = 40;

  /** The stories that a run adds while corrections are timed. */
  private static final int ADDED = 100_000;

  private static final int RECORDINGS = 20;
  private static final int WARM_UP = 60;
  private static final int TIMED = 60;
  private static final int PAUSE_MILLIS = 150;

  private int corrections;

  @Override
  public void run(Trial trial) throws Exception {
    int stories = Integer.parseInt(trial.parameter("stories"));
    var texts = new SampledTexts(trial.data("text"), stories + ADDED, SHORTEST, LONGEST);
    double[] small = measure("small", stories / 100, texts, trial);
    double[] large = measure("large", stories, texts, trial);
    trial.report("correction, ratio of large to small", large[0] / small[0]);
    trial.report("correction during a run, ratio of large to small", large[1] / small[1]);
  }

  /** Returns the median times of a correction, by itself and during a run. */
  private double[] measure(String name, int stories, SampledTexts texts, Trial trial)
      throws Exception {
    Path archive = trial.work().resolve(name + "/archive");
    Path index = trial.work().resolve(name + "/index");
    Path added = archive.resolve("added.jsonl");
    Files.deleteIfExists(added);
    texts.writeDated(archive.resolve("stories.jsonl"), 0, stories);
    writeRecordings(archive, texts.stories());
    IOUtils.rm(index.resolve("corrections"));
    Served.await(Served.index(LAUNCHER, archive, index, "2g"));
    trial.report(name + ", index MB", PathUtils.sizeOfDirectory(index) / 1e6);

    try (Served server = new Served(LAUNCHER, index, "1g")) {
      correct(server, done -> done == WARM_UP);
      Latencies idle = correct(server, done -> done == TIMED);
      report(name + ", correction", idle, trial);
      measureQueries(name, server, texts, trial);

      texts.writeDated(added, texts.stories().size() - ADDED, texts.stories().size());
      Process run = Served.index(LAUNCHER, archive, index, "2g");
      Latencies busy = correct(server, done -> !run.isAlive());
      Served.await(run);
      report(name + ", correction during a run", busy, trial);
      return new double[] {idle.percentile(50), busy.percentile(50)};
    }
  }

  /** Each is a silence of its own length, with a transcript of some twenty words beside it. */
  private static void writeRecordings(Path archive, List<String> texts) throws IOException {
    for (int i = 0; i < RECORDINGS; i++) {
      List<Word> words = new ArrayList<>();
      for (Token word : Mandarin.standard().words(texts.get(i))) {
        words.add(new Word(word.text(), 0.3 * words.size(), 0.3 * (words.size() + 1)));
      }
      var transcript = new Transcript(0.3 * words.size(), List.of(new Segment(words)), List.of());
      byte[] sound = new byte[20 * 8000 + i];
      AudioSystem.write(
          new AudioInputStream(
              new ByteArrayInputStream(sound),
              new AudioFormat(8000, 8, 1, true, false),
              sound.length),
          AudioFileFormat.Type.WAVE,
          archive.resolve("r" + i + ".wav").toFile());
      Files.writeString(
          archive.resolve("r" + i + ".json"), TranscriptJson.write(transcript).toString());
    }
  }

  /** Each time is from sending a correction to the answer of a search that finds it. */
  private Latencies correct(Served server, IntPredicate enough) throws Exception {
    var latencies = new Latencies();
    while (!enough.test(latencies.count())) {
      String id = "r" + corrections % RECORDINGS;
      String text = "颱風zq" + corrections++;
      String was = server.json("api/story?id=" + id).at("/words/0/text").asText();
      ObjectNode edit = JsonNodeFactory.instance.objectNode().put("from", 0).put("to", 1);
      latencies.time(
          () -> {
            server.post("api/corrections?id=" + id, edit.put("was", was).put("text", text));
            String found = server.json(Served.searchFor(text)).at("/hits/0/id").asText();
            if (!found.equals(id)) {
              throw new AssertionError(text + " finds " + found + ", not " + id);
            }
          });
      Thread.sleep(PAUSE_MILLIS);
    }
    return latencies;
  }

  private static void measureQueries(String name, Served server, SampledTexts texts, Trial trial)
      throws Exception {
    var latencies = new Latencies();
    for (String query : texts.shortQueries(500)) {
      latencies.time(() -> server.get(Served.searchFor(query)));
    }
    report(name + ", short query", latencies, trial);
    String longest =
        String.join("", texts.stories().subList(0, SearchRequest.MAX_CHARACTERS / SHORTEST))
            .replaceAll("[^\\u4e00-\\u9fff，。]", "")
            .substring(0, SearchRequest.MAX_CHARACTERS);
    trial.report(
        name + ", longest query, s", Timing.elapsed(() -> server.get(Served.searchFor(longest))));
    server.get("api/calendar");
    for (String route : List.of("archive", "calendar", "stories?from=2020-01-01&grouped=true")) {
      trial.report(
          name + ", " + route.replaceFirst("\\?.*", "") + ", s",
          Timing.elapsed(() -> server.get("api/" + route)));
    }
  }

  private static void report(String name, Latencies latencies, Trial trial) {
    trial.report(name + ", median ms", latencies.percentile(50));
    trial.report(name + ", slowest ms", latencies.percentile(100));
  }
}

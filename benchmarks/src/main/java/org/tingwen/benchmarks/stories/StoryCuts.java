package org.tingwen.benchmarks.stories;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.sidecar.Cue;
import org.tingwen.indexer.story.Clip;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;

/**
 * Story segmentation by vocabulary alone: passages in a row, with one pause after every sentence.
 */
public final class StoryCuts implements Measurement {
  @Override
  public void run(Trial trial) throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(trial.data("odsqa/docs-reference.jsonl")));
    Collections.shuffle(lines, new Random(1));
    MandarinAnalyzer analyzer = new MandarinAnalyzer();
    int changes = 0;
    int cuts = 0;
    int right = 0;
    for (int first = 0; first + 30 <= lines.size(); first += 30) {
      List<Segment> segments = new ArrayList<>();
      List<Double> truth = new ArrayList<>();
      double time = 0;
      for (String line : lines.subList(first, first + 30)) {
        truth.add(time);
        for (String sentence :
            new ObjectMapper().readTree(line).path("contents").asText().split("(?<=。)", 0)) {
          Cue cue = new Cue(sentence, time, time + sentence.length() / 4.5);
          segments.add(cue.toSegment(analyzer));
          time = cue.end() + 0.6;
        }
      }
      List<Double> found =
          BulletinCuts.clips(new Transcript(time, segments, List.of())).stream()
              .map(Clip::start)
              .toList();
      changes += truth.size() - 1;
      cuts += found.size() - 1;
      right +=
          (int)
              truth.stream()
                  .skip(1)
                  .filter(t -> found.stream().anyMatch(f -> Math.abs(f - t) < 1))
                  .count();
    }
    trial.report("changes of subject", changes);
    trial.report("cuts", cuts);
    trial.report("cuts at the exact sentence", right);
    trial.report("F1", 2.0 * right / (changes + cuts));
  }
}

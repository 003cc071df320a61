package org.tingwen.recognizer.gaussian;

import java.util.Arrays;
import java.util.List;
import org.tingwen.recognizer.transcript.Turn;

/** What the partitioner says of a speaker, by which a model's means are chosen. */
public record Condition(Turn.Sex sex, Turn.Band band) {
  public static final List<Condition> ALL =
      Arrays.stream(Turn.Band.values())
          .flatMap(band -> Arrays.stream(Turn.Sex.values()).map(sex -> new Condition(sex, band)))
          .toList();
}

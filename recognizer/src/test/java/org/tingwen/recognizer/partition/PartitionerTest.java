package org.tingwen.recognizer.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.audio.AudioReader;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.recognizer.support.TestData;

class PartitionerTest {
  private static List<Utterance> partition(float[] samples) throws IOException {
    FloatBuffer rest = FloatBuffer.wrap(samples);
    var partitioner =
        new Partitioner(
            ModelFolder.builtIn().read(ModelFolder.PARTITIONER, PartitionModel::parse),
            (into, offset, length) -> {
              int count = Math.min(length, rest.remaining());
              rest.get(into, offset, count);
              return count;
            });
    List<Utterance> utterances = new ArrayList<>();
    while (partitioner.hasNext()) {
      utterances.addAll(partitioner.next());
    }
    return utterances;
  }

  private static float[] story() throws IOException {
    return AudioReader.readAll(TestData.ROOT.resolve("sample-corpus/archive/air-quality.opus"));
  }

  @Test
  void anUnbrokenTurnIsCutEvery15To30SecondsAndNothingIsLostAtAWindowsEdge() throws IOException {
    float[] story = story();
    float[] breathless = Arrays.copyOfRange(story, 6000, story.length - 10_000);
    float[] samples = Signals.join(Collections.nCopies(25, breathless).toArray(float[][]::new));

    List<Utterance> utterances = partition(samples);

    assertThat(utterances.subList(0, utterances.size() - 2))
        .allSatisfy(one -> assertThat(one.end() - one.start()).isBetween(14.99, 30.01));
    assertThat(utterances.stream().mapToInt(one -> one.samples().length).sum())
        .isCloseTo(samples.length, within(Signals.RATE));
    assertThat(utterances.stream().map(Utterance::speaker).distinct()).hasSize(1);
  }

  @Test
  void aSilenceLongerThanAWindowIsLeftOutAndLaterTimesHold() throws IOException {
    float[] story = story();
    double offset = (double) story.length / Signals.RATE + 200;

    List<Utterance> utterances = partition(Signals.join(story, Signals.silence(200), story));

    assertThat(utterances).noneMatch(one -> one.end() > offset - 199 && one.start() < offset - 1);
    assertThat(utterances.get(utterances.size() - 1).end())
        .isCloseTo(2 * offset - 200, within(0.7));
  }

  @Test
  void steadySoundHasNoUtterances() throws IOException {
    assertThat(partition(new float[0])).isEmpty();
    assertThat(partition(Signals.silence(5))).isEmpty();
    assertThat(partition(Signals.hiss(5, 0.01))).isEmpty();
  }
}

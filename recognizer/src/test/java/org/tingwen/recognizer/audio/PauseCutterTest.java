package org.tingwen.recognizer.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.support.Signals;

class PauseCutterTest {
  private static List<Utterance> cut(float[] samples) throws IOException {
    FloatBuffer rest = FloatBuffer.wrap(samples);
    var cutter =
        new PauseCutter(
            (into, offset, length) -> {
              int count = Math.min(length, rest.remaining());
              rest.get(into, offset, count);
              return count;
            });
    List<Utterance> utterances = new ArrayList<>();
    for (Utterance next = cutter.next(); next != null; next = cutter.next()) {
      utterances.add(next);
    }
    return utterances;
  }

  /** Bursts of 0.2 s with gaps of 0.1 s. */
  private static float[] chatter(int bursts) {
    float[] burst = Signals.join(Signals.hiss(0.2, 0.2), Signals.hiss(0.1, 0.005));
    return Signals.join(Collections.nCopies(bursts, burst).toArray(float[][]::new));
  }

  @Test
  void aLongPauseIsLeftOutAndLaterTimesHold() throws IOException {
    List<Utterance> utterances = cut(Signals.join(chatter(10), Signals.silence(30), chatter(10)));

    assertThat(utterances).hasSize(2).allMatch(one -> one.samples().length < 4 * 16_000);
    assertThat(utterances.get(1).start()).isCloseTo(32.7, within(0.05));
  }

  @Test
  void unbrokenSpeechIsCutAtItsQuietestAndNothingIsLost() throws IOException {
    float[] samples = Signals.join(chatter(50), Signals.hiss(0.4, 0.005), chatter(150));

    List<Utterance> utterances = cut(samples);

    assertThat(utterances.get(1).start()).isBetween(14.9, 15.4);
    assertThat(utterances).allMatch(one -> one.samples().length <= 20 * 16_000);
    assertThat(utterances.stream().mapToInt(one -> one.samples().length).sum())
        .isGreaterThan(samples.length - 1600);
  }

  @Test
  void steadySoundAndClicksAreNoUtterances() throws IOException {
    assertThat(cut(new float[0])).isEmpty();
    assertThat(cut(Signals.silence(45))).isEmpty();
    assertThat(cut(Signals.hiss(45, 0.01))).isEmpty();
    assertThat(cut(Signals.join(Signals.silence(2), Signals.hiss(0.01, 0.5), Signals.silence(2))))
        .isEmpty();
  }
}

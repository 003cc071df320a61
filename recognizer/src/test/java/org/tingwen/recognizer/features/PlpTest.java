package org.tingwen.recognizer.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tingwen.recognizer.support.Signals;

class PlpTest {
  @Test
  void theCepstraOfTwoPolesAreTheirPowersOverTheOrder() {
    double p = 0.8;
    double q = -0.5;
    // The autocorrelation of unit noise through 1 / ((1 - p/z)(1 - q/z)).
    float[] autocorrelation = new float[17];
    for (int lag = 0; lag < autocorrelation.length; lag++) {
      autocorrelation[lag] =
          (float)
              ((Math.pow(p, lag + 1) / (1 - p * p) - Math.pow(q, lag + 1) / (1 - q * q))
                  / ((p - q) * (1 - p * q)));
    }

    float[] cepstra = Plp.allPoleCepstra(autocorrelation);

    assertThat(cepstra[0]).isCloseTo(0, within(1e-4f));
    for (int n = 1; n < Plp.CEPSTRA; n++) {
      assertThat((double) cepstra[n])
          .isCloseTo((Math.pow(p, n) + Math.pow(q, n)) / n, within(1e-4));
    }
  }

  @Test
  void loudnessMovesOnlyTheFirstCepstrum() {
    float[] quiet = new Plp(1).cepstra(Signals.hiss(0.2, 0.01))[10];
    float[] loud = new Plp(1).cepstra(Signals.hiss(0.2, 0.1))[10];

    quiet[0] += (float) (Math.log(100) / 3);
    assertThat(loud).containsExactly(quiet, within(1e-3f));
  }
}

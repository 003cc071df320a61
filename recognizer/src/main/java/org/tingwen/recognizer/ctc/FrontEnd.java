package org.tingwen.recognizer.ctc;

import java.util.Arrays;
import org.tingwen.recognizer.features.Frames;
import org.tingwen.recognizer.features.KaldiFilterBank;

/**
 * From samples to the rows that a network takes: filter-bank frames, stacked, then normalized.
 *
 * @param stack how many frames a row joins, an odd number; they are centred on the row's own
 * @param step frames from one row to the next
 * @param shift added to each row
 * @param scale what each row is then multiplied by
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FrontEnd(
    KaldiFilterBank.Options filters, int stack, int step, float[] shift, float[] scale) {
  /** One that hands on the frames as they are. */
  static FrontEnd plain(KaldiFilterBank.Options filters) {
    float[] ones = new float[KaldiFilterBank.BANDS];
    Arrays.fill(ones, 1);
    return new FrontEnd(filters, 1, 1, new float[ones.length], ones);
  }

  float[][] rows(float[] samples) {
    float[][] frames = new KaldiFilterBank(filters).logEnergies(samples);
    float[][] rows = new float[(frames.length + step - 1) / step][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Frames.splice(frames, i * step, stack / 2);
      for (int d = 0; d < rows[i].length; d++) {
        rows[i][d] = (rows[i][d] + shift[d]) * scale[d];
      }
    }
    return rows;
  }
}

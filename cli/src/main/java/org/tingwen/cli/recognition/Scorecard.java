package org.tingwen.cli.recognition;

import java.io.PrintWriter;
import java.util.Locale;
import org.tingwen.recognizer.transcript.ErrorRates;

/** The error rates of some recordings, as the commands print them. */
final class Scorecard {
  private final ErrorRates rates = new ErrorRates();
  private int recordings;

  void add(String said, String heard) {
    rates.add(said, heard);
    recordings++;
  }

  boolean isMostlyWrong() {
    return rates.characterPercent() > 50;
  }

  void print(PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "recordings scored: %d%ncharacter error rate: %.1f%%%nsyllable error rate: %.1f%%%nword error rate: %.1f%%%n",
        recordings,
        rates.characterPercent(),
        rates.syllablePercent(),
        rates.wordPercent());
  }
}

package org.tingwen.recognizer.search;

/** Arithmetic on logarithms. Public for the trainer only: not a supported API. */
public final class LogMath {
  private LogMath() {}

  /** The logarithm of the sum of two numbers, given theirs. */
  public static double add(double a, double b) {
    double larger = Math.max(a, b);
    double difference = Math.min(a, b) - larger;
    return difference > -30 ? larger + Math.log1p(Math.exp(difference)) : larger;
  }
}

package org.tingwen.recognizer.transcript;

/**
 * A stretch in which one voice speaks.
 *
 * @param speaker a name that holds within the recording, such as S1
 */
public record Turn(double start, double end, String speaker, Band band, Sex sex) {
  /** The channel that the voice came through. */
  public enum Band {
    WIDE,
    TELEPHONE
  }

  /** What the pitch of the voice suggests. */
  public enum Sex {
    FEMALE,
    MALE
  }

  public Turn {
    Interval.check(start, end);
  }
}

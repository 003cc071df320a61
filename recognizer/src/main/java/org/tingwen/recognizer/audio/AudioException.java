package org.tingwen.recognizer.audio;

import java.io.IOException;

/** A file is not usable as audio. The message gives the cause; the caller names the file. */
public final class AudioException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean tooLong;

  /** The file cannot be decoded, or holds too little to recognize. */
  public AudioException(String cause) {
    this(cause, false);
  }

  private AudioException(String cause, boolean tooLong) {
    super(cause);
    this.tooLong = tooLong;
  }

  /** The audio runs past a limit. */
  public static AudioException longerThan(double maxSeconds) {
    long seconds = Math.round(maxSeconds);
    String limit = seconds >= 7200 ? seconds / 3600 + " hours" : seconds + " seconds";
    return new AudioException("the audio is longer than the limit of " + limit, true);
  }

  public boolean isTooLong() {
    return tooLong;
  }
}

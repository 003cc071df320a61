package org.tingwen.recognizer.partition;

import org.tingwen.recognizer.transcript.Turn;

/** A cluster of speech: one voice over one channel. It grows as the recording is read. */
public final class Speaker {
  private VoicePrint print;
  private double femaleVotes;

  Speaker(VoicePrint print) {
    this.print = print;
  }

  double distance(VoicePrint other) {
    return print.distance(other);
  }

  void add(VoicePrint more) {
    print = print.plus(more);
  }

  void addFemaleVotes(double votes) {
    femaleVotes += votes;
  }

  /** Judged by all that has been heard so far. */
  public Turn.Sex sex() {
    return femaleVotes > 0 ? Turn.Sex.FEMALE : Turn.Sex.MALE;
  }
}

package org.tingwen.recognizer.partition;

import org.tingwen.recognizer.audio.SampleSource;
import org.tingwen.recognizer.transcript.Turn;

/**
 * Up to 30 seconds of one speaker, which are recognized in one piece.
 *
 * @param start seconds from the start of the recording
 * @param sex as the speaker was judged when the utterance was cut, which later speech cannot change
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Utterance(
    double start, float[] samples, Speaker speaker, Turn.Band band, Turn.Sex sex) {
  public double end() {
    return start + (double) samples.length / SampleSource.RATE;
  }
}

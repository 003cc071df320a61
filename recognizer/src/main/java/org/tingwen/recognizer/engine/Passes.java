package org.tingwen.recognizer.engine;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.partition.Utterance;
import org.tingwen.recognizer.search.Decoding;

/** How one kind of acoustic model gets from a speaker's audio to words. */
interface Passes extends AutoCloseable {
  /**
   * What was made of an utterance.
   *
   * @param frameSeconds of the recording, from one frame of the decoding to the next
   * @param otherLanguage for each frame, the log odds that it is not Mandarin; null if unknown
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Hearing(Decoding decoding, double frameSeconds, double @Nullable [] otherLanguage) {}

  /**
   * Hears any utterance of the speaker of some others, on any thread. With none, nothing adapts.
   */
  Function<Utterance, Hearing> adaptedTo(List<Utterance> speech);

  @Override
  default void close() {}
}

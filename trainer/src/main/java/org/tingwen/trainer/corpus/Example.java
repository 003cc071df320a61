package org.tingwen.trainer.corpus;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.tingwen.recognizer.language.Pronunciation;

/**
 * A clip that is ready for acoustic training.
 *
 * @param words the ways to say each word, in order
 * @param share the chance of being used in a pass; below 1 for a speaker with much speech
 * @param doubtful the positions of the syllables that may be wrong: aligned, but not learned from
 */
public record Example(
    SpeechClip clip,
    Path cached,
    double seconds,
    List<List<Pronunciation>> words,
    double share,
    Set<Integer> doubtful) {
  /** One fixed draw of the examples, each by its share. */
  public static List<Example> drawn(List<Example> all) {
    var random = new Random(0);
    return all.stream().filter(one -> random.nextDouble() < one.share()).toList();
  }

  /** Names the example's audio among all others, in the characters that a file name may have. */
  public String key() {
    return cached.getFileName().toString();
  }

  /** Reads the decoded audio, which is kept as 16-bit samples. */
  public float[] samples() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(cached));
    float[] samples = new float[bytes.remaining() / Short.BYTES];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = bytes.getShort() / (float) Short.MAX_VALUE;
    }
    return samples;
  }

  /** As 16-bit samples, big-endian. */
  public static byte[] encode(float[] samples) {
    ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES);
    for (float sample : samples) {
      bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    return bytes.array();
  }
}

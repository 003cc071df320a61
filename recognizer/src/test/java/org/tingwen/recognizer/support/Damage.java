package org.tingwen.recognizer.support;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;

/** Spoils files in the ways that disks, transfers and faulty writers do. */
public final class Damage {
  private Damage() {}

  /**
   * A copy with one to three faults. Early bytes, where the sizes are, get more than their share.
   */
  public static byte[] to(byte[] whole, long seed) {
    var random = new Random(seed);
    byte[] bytes = whole.clone();
    for (int faults = 1 + random.nextInt(3); faults > 0 && bytes.length > 0; faults--) {
      int at = (int) (bytes.length * Math.pow(random.nextDouble(), 2));
      switch (random.nextInt(6)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes = spliced(bytes, at, random.nextInt(9), new byte[0]);
        case 2 -> bytes = spliced(bytes, at, 1, new byte[] {-1, -1, -1, -1, 3});
        case 3 -> bytes[at] = (byte) random.nextInt(4);
        default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      }
    }
    return bytes;
  }

  /** Damage to a model file that its checksum vouches for. */
  public static byte[] underChecksum(byte[] whole, long seed) {
    byte[] contents = to(Arrays.copyOf(whole, whole.length - Integer.BYTES), seed);
    var checksum = new CRC32();
    checksum.update(contents);
    ByteBuffer file = ByteBuffer.allocate(contents.length + Integer.BYTES);
    return file.put(contents).putInt((int) checksum.getValue()).array();
  }

  private static byte[] spliced(byte[] bytes, int at, int removed, byte[] inserted) {
    int rest = Math.max(0, bytes.length - at - removed);
    ByteBuffer result = ByteBuffer.allocate(at + inserted.length + rest);
    return result.put(bytes, 0, at).put(inserted).put(bytes, bytes.length - rest, rest).array();
  }
}

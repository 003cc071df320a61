package org.tingwen.web.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The start of a WAV file of whole-number samples. */
final class WavHeader {
  static final int BYTES = 44;

  /** Its sizes are unsigned, and of 32 bits. */
  static final long MAX_DATA_BYTES = (1L << Integer.SIZE) - BYTES;

  private static final short PCM = 1;

  private WavHeader() {}

  static byte[] of(int rate, int channels, int sampleBytes, long dataBytes) {
    ByteBuffer header = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put("RIFF".getBytes(US_ASCII)).putInt((int) (BYTES + dataBytes - 8));
    header.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16);
    header.putShort(PCM).putShort((short) channels);
    header.putInt(rate).putInt(rate * channels * sampleBytes);
    header.putShort((short) (channels * sampleBytes)).putShort((short) (Byte.SIZE * sampleBytes));
    return header.put("data".getBytes(US_ASCII)).putInt((int) dataBytes).array();
  }
}

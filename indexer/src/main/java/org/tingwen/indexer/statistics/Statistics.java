package org.tingwen.indexer.statistics;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.tingwen.indexer.analysis.Field;

/**
 * What a {@link Census} found, as a view of the bytes that store it. Immutable.
 *
 * <pre>
 * statistics = version, stories, entries, slots (int), revision (long), total count of each field
 *              (double), entry... (by serial), slot..., CRC-32 of all that (int)
 * entry      = serial (long), vector length in each field (float)
 * slot       = hash of a term, document frequency (int); a table with linear probing, 0 if free
 * </pre>
 */
@SuppressWarnings("EnumOrdinal") // the order of the fields is part of the format
public final class Statistics {
  /** Of an archive without stories. */
  public static final Statistics NONE = new Statistics(ByteBuffer.allocate(sizeOf(0, 0)));

  static final int VERSION = 1;

  private static final int STORIES = Integer.BYTES;
  private static final int ENTRIES = 2 * Integer.BYTES;
  private static final int SLOTS = 3 * Integer.BYTES;
  private static final int REVISION = 4 * Integer.BYTES;
  private static final int TOTALS = REVISION + Long.BYTES;

  private final ByteBuffer bytes;
  private final int entries;
  private final int slots;

  Statistics(ByteBuffer bytes) {
    this.bytes = bytes;
    entries = bytes.getInt(ENTRIES);
    slots = bytes.getInt(SLOTS);
  }

  /** The revision of the index that was measured: a count of the stories written and removed. */
  public long revision() {
    return bytes.getLong(REVISION);
  }

  public int stories() {
    return bytes.getInt(STORIES);
  }

  /** The stories written or removed since the census, as a share of those that it measured. */
  public double drift(long revision) {
    return (double) Math.abs(revision - revision()) / Math.max(1, stories());
  }

  /** The sum of the counts of all the stories' terms. */
  public double totalCount(Field field) {
    return bytes.getDouble(TOTALS + field.ordinal() * Double.BYTES);
  }

  /** 0 for a term that was in fewer than two stories. One term in a thousand gets another's. */
  public int docFreq(Field field, String term) {
    int hash = hash(field, new BytesRef(term));
    for (int probe = 0; probe < slots; probe++) {
      long slot = bytes.getLong(slotOffset(hash + probe));
      if (slot == 0 || (int) (slot >> Integer.SIZE) == hash) {
        return (int) slot;
      }
    }
    return 0;
  }

  /**
   * The entry of a story, or -1 if it was not measured.
   *
   * @param near another entry to count on from, since serials mostly run without gaps
   */
  int find(long serial, int near) {
    int low = 0;
    int high = entries - 1;
    long guess = entries == 0 ? 0 : near + serial - bytes.getLong(entryOffset(near));
    for (int entry = (int) Math.max(0, Math.min(guess, high));
        low <= high;
        entry = (low + high) >>> 1) {
      long found = bytes.getLong(entryOffset(entry));
      if (found == serial) {
        return entry;
      }
      low = found < serial ? entry + 1 : low;
      high = found < serial ? high : entry - 1;
    }
    return -1;
  }

  float vectorLength(int entry, int field) {
    return bytes.getFloat(lengthOffset(entry, field));
  }

  @SuppressWarnings("ByteBufferBackingArray") // only a new census is saved, and that is allocated
  byte[] toArray() {
    return bytes.array();
  }

  /** Whether bytes are as many as their header says. */
  static boolean isWhole(ByteBuffer bytes) {
    return bytes.limit() >= sizeOf(0, 0)
        && bytes.limit() == sizeOf(bytes.getInt(ENTRIES), bytes.getInt(SLOTS))
        && bytes.getInt(ENTRIES) >= 0
        && bytes.getInt(SLOTS) >= 0;
  }

  /** Reads all the bytes, and tells whether they are as they were written. */
  boolean isIntact() {
    return checksum() == bytes.getInt(bytes.limit() - Integer.BYTES);
  }

  static int hash(Field field, BytesRef term) {
    return StringHelper.murmurhash3_x86_32(term, field.ordinal());
  }

  private int checksum() {
    var crc = new CRC32();
    crc.update(bytes.slice(0, bytes.limit() - Integer.BYTES));
    return (int) crc.getValue();
  }

  private static int entryOffset(int entry) {
    return TOTALS
        + Census.FIELDS * Double.BYTES
        + entry * (Long.BYTES + Census.FIELDS * Float.BYTES);
  }

  private static int lengthOffset(int entry, int field) {
    return entryOffset(entry) + Long.BYTES + field * Float.BYTES;
  }

  private int slotOffset(int hash) {
    return entryOffset(entries) + (hash & (slots - 1)) * Long.BYTES;
  }

  private static int sizeOf(int entries, int slots) {
    return entryOffset(entries) + slots * Long.BYTES + Integer.BYTES;
  }

  /** Fills in the bytes. */
  static final class Builder {
    private final Statistics made;

    /** The serials are sorted, and {@code terms} is the most that will be given a frequency. */
    Builder(long revision, int stories, long[] serials, int terms) {
      int slots = BitUtil.nextHighestPowerOfTwo(terms + terms / 2 + 1);
      ByteBuffer bytes = ByteBuffer.allocate(sizeOf(serials.length, slots));
      bytes.putInt(VERSION).putInt(stories).putInt(serials.length).putInt(slots).putLong(revision);
      for (int entry = 0; entry < serials.length; entry++) {
        bytes.putLong(entryOffset(entry), serials[entry]);
      }
      made = new Statistics(bytes);
    }

    void setTotalCount(Field field, double total) {
      made.bytes.putDouble(TOTALS + field.ordinal() * Double.BYTES, total);
    }

    /** Returns the story's entry, near which the next one's is sought. */
    int setVectorLength(long serial, int near, Field field, float length) {
      int entry = made.find(serial, near);
      made.bytes.putFloat(lengthOffset(entry, field.ordinal()), length);
      return entry;
    }

    void setDocFreq(int hash, int docFreq) {
      int probe = hash;
      while (made.bytes.getLong(made.slotOffset(probe)) != 0) {
        probe++;
      }
      made.bytes.putLong(made.slotOffset(probe), (long) hash << Integer.SIZE | docFreq);
    }

    Statistics build() {
      made.bytes.putInt(made.bytes.limit() - Integer.BYTES, made.checksum());
      return made;
    }
  }
}

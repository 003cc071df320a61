package org.tingwen.indexer.digest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.Field;
import org.tingwen.indexer.analysis.Occurrence;
import org.tingwen.indexer.lattice.SyllableCodes;

/**
 * The bytes of a {@link Digest}. Numbers are Lucene's variable-length ones, a start counts from the
 * one before it, and what the story's text has in the same place is left out.
 *
 * <pre>
 * digest     = (written list, alternatives list) of each field, arc list, clause list, headline,
 *              keyword list
 * occurrence = start, length, tone and flags (byte), term, posterior (float) if that is not 1
 * term       = the codes of its syllables as one number; or AS_IN_TEXT; or SPELLED and the string
 * </pre>
 */
public final class DigestFormat {
  private static final int AS_IN_TEXT = 0;
  private static final int SPELLED = 1;
  private static final int FIRST_CODE = 2;

  private static final int TONE_MASK = 0x7;
  private static final int OTHER_READING = 0x8;
  private static final int DOUBTED = 0x10;

  private DigestFormat() {}

  public static BytesRef write(Digest digest, String text) throws IOException {
    var out = new ByteBuffersDataOutput(16L * text.length());
    for (Field field : Field.values()) {
      List<Occurrence> all = digest.analysis().occurrences(field);
      int written = digest.analysis().written(field).size();
      write(all.subList(0, written), field, text, out);
      write(all.subList(written, all.size()), field, text, out);
    }
    out.writeVInt(digest.arcs().length);
    int previous = 0;
    for (int offset : digest.arcs()) {
      out.writeZInt(offset - previous);
      previous = offset;
    }
    out.writeVInt(digest.clauses().size());
    for (Prose.Clause clause : digest.clauses()) {
      out.writeVInt(clause.start());
      out.writeVInt(clause.end() - clause.start());
      out.writeByte((byte) (clause.endsSentence() ? 1 : 0));
      writeText(clause.text(), text, clause.start(), clause.end(), out);
    }
    out.writeString(digest.headline());
    out.writeVInt(digest.keywords().size());
    digest.keywords().forEach(out::writeString);
    return new BytesRef(out.toArrayCopy());
  }

  /**
   * Reads the digest of a story that has this text.
   *
   * @param wantedSounds the syllables and pairs to read, by their {@link #codeOf codes}; any other
   *     may be left out of the analysis
   */
  public static Digest read(BytesRef bytes, String text, IntPredicate wantedSounds)
      throws IOException {
    var in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    Map<Field, List<Occurrence>> written = new EnumMap<>(Field.class);
    Map<Field, List<Occurrence>> alternatives = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      written.put(field, occurrences(in, text, wantedSounds));
      alternatives.put(field, occurrences(in, text, wantedSounds));
    }
    int[] arcs = new int[in.readVInt()];
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = (i == 0 ? 0 : arcs[i - 1]) + in.readZInt();
    }
    List<Prose.Clause> clauses = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      int start = in.readVInt();
      int end = start + in.readVInt();
      boolean endsSentence = in.readByte() == 1;
      String shown = in.readVInt() == SPELLED ? in.readString() : text.substring(start, end);
      clauses.add(new Prose.Clause(shown, start, end, endsSentence));
    }
    String headline = in.readString();
    List<String> keywords = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      keywords.add(in.readString());
    }
    return new Digest(new Analysis(written, alternatives), arcs, clauses, headline, keywords);
  }

  /** Of a syllable or a pair; 0 for a word, and for a sound that has no code. */
  public static int codeOf(Field field, String term) {
    if (field != Field.PAIR) {
      return field == Field.SYLLABLE ? SyllableCodes.of(term) : SyllableCodes.NONE;
    }
    List<String> syllables = Field.syllablesOf(term);
    int first = SyllableCodes.of(syllables.get(0));
    int second = SyllableCodes.of(syllables.get(1));
    return first == SyllableCodes.NONE || second == SyllableCodes.NONE
        ? SyllableCodes.NONE
        : first * SyllableCodes.LIMIT + second;
  }

  private static String termOf(int code) {
    String last = SyllableCodes.base(code % SyllableCodes.LIMIT);
    return code < SyllableCodes.LIMIT
        ? last
        : Field.pair(SyllableCodes.base(code / SyllableCodes.LIMIT), last);
  }

  private static void write(List<Occurrence> occurrences, Field field, String text, DataOutput out)
      throws IOException {
    out.writeVInt(occurrences.size());
    int previous = 0;
    for (Occurrence one : occurrences) {
      out.writeZInt(one.start() - previous);
      out.writeVInt(one.end() - one.start());
      previous = one.start();
      boolean doubted = one.posterior() != 1;
      out.writeByte(
          (byte) (one.tone() | (one.otherReading() ? OTHER_READING : 0) | (doubted ? DOUBTED : 0)));
      int code = codeOf(field, one.term());
      if (code == SyllableCodes.NONE) {
        writeText(one.term(), text, one.start(), one.end(), out);
      } else {
        out.writeVInt(FIRST_CODE + code);
      }
      if (doubted) {
        out.writeInt(Float.floatToIntBits((float) one.posterior()));
      }
    }
  }

  private static void writeText(String part, String text, int start, int end, DataOutput out)
      throws IOException {
    boolean asInText = part.length() == end - start && text.startsWith(part, start);
    out.writeVInt(asInText ? AS_IN_TEXT : SPELLED);
    if (!asInText) {
      out.writeString(part);
    }
  }

  private static List<Occurrence> occurrences(
      ByteArrayDataInput in, String text, IntPredicate wantedSounds) throws IOException {
    List<Occurrence> occurrences = new ArrayList<>();
    int start = 0;
    for (int left = in.readVInt(); left > 0; left--) {
      start += in.readZInt();
      int end = start + in.readVInt();
      int flags = in.readByte();
      int kind = in.readVInt();
      String term =
          switch (kind) {
            case AS_IN_TEXT -> text.substring(start, end);
            case SPELLED -> in.readString();
            default -> wantedSounds.test(kind - FIRST_CODE) ? termOf(kind - FIRST_CODE) : null;
          };
      double posterior = (flags & DOUBTED) == 0 ? 1 : Float.intBitsToFloat(in.readInt());
      if (term != null) {
        boolean otherReading = (flags & OTHER_READING) != 0;
        occurrences.add(
            new Occurrence(term, start, end, flags & TONE_MASK, posterior, otherReading));
      }
    }
    return occurrences;
  }
}

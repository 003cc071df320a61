package org.tingwen.indexer.store;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.Story;
import org.tingwen.recognizer.transcript.Interval;

/**
 * A story's place in the archive's timetable. It is stored apart from the story, so that many can
 * be read at once.
 *
 * @param source the file, by its path under the archive
 * @param line of that file; 0 for a story with audio
 * @param billing the title of its programme, or else the one that the archive gives the story
 *     itself
 * @param span its seconds in the recording; null without audio
 */
public record Slot(
    int document,
    String id,
    String source,
    int line,
    @Nullable LocalDate date,
    @Nullable LocalTime time,
    @Nullable String station,
    @Nullable String billing,
    @Nullable Interval span) {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  /** What a slot takes from the story itself. */
  static BytesRef encode(Story story) {
    var out = new ByteBuffersDataOutput();
    out.writeInt(story.date() == null ? UNKNOWN : (int) story.date().toEpochDay());
    out.writeInt(story.time() == null ? UNKNOWN : story.time().toSecondOfDay());
    out.writeString(Objects.toString(story.station(), ""));
    out.writeString(
        Objects.toString(story.programme(), Objects.toString(story.asListed().title(), "")));
    Clip clip = story.clip();
    if (clip != null) {
      out.writeLong(Double.doubleToLongBits(clip.start()));
      out.writeLong(Double.doubleToLongBits(clip.end()));
    }
    return new BytesRef(out.toArrayCopy());
  }

  static Slot decode(BytesRef bytes, int document, String id, String source, int line)
      throws IOException {
    var in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    int day = in.readInt();
    int second = in.readInt();
    String station = in.readString();
    String billing = in.readString();
    return new Slot(
        document,
        id,
        source,
        line,
        day == UNKNOWN ? null : LocalDate.ofEpochDay(day),
        second == UNKNOWN ? null : LocalTime.ofSecondOfDay(second),
        station.isEmpty() ? null : station,
        billing.isEmpty() ? null : billing,
        in.eof()
            ? null
            : new Interval(
                Double.longBitsToDouble(in.readLong()), Double.longBitsToDouble(in.readLong())));
  }
}

package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What people have written down for a stretch of a recording, which a recognizer can learn from.
 *
 * @param start seconds from the start of the recording
 * @param corrected true for the whole text of a story in which a user has corrected something;
 *     false for a cue of subtitles
 */
public record KnownText(double start, double end, String text, boolean corrected) {
  /**
   * Lists the recordings of a folder in the order of their names, each with its known text in the
   * order of time, which may be none. A corrected story takes the place of the cues within it.
   * Nothing is written.
   *
   * @param recordings a folder or one file; it need not be the index's archive, as corrections go
   *     by a recording's contents
   * @param index where to look for corrections; null for subtitles alone
   * @param warnings hears of each file that cannot be read, which is passed over
   */
  public static Map<Path, List<KnownText>> list(
      Path recordings, @Nullable Path index, Consumer<String> warnings) throws IOException {
    return new KnownTexts(warnings).list(recordings, index);
  }
}

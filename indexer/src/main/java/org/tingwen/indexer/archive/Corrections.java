package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.store.LockObtainFailedException;
import org.apiguardian.api.API;
import org.tingwen.indexer.correction.Editor;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;

/**
 * Corrects the transcripts of an index. A correction is kept apart from the recognizer's output, by
 * the recording's checksum and with the words around it, so it outlives re-indexing, a move of the
 * file, retimed subtitles and a change of model. Safe to use from several threads and processes.
 *
 * <pre>{@code
 * new Corrections(indexFolder).replace(searcher.story(id).orElseThrow(), 4, 6, "科索沃");
 * searcher.refresh();
 * }</pre>
 */
public final class Corrections {
  /** The most characters that one correction may put in. */
  public static final int MAX_CHARACTERS = 10_000;

  /** The index was being written for longer than a correction waits. Nothing has changed. */
  public static final class BusyException extends IOException {
    private static final long serialVersionUID = 1;

    private BusyException(Throwable cause) {
      super("the index is being written, so the correction is not saved; try again soon", cause);
    }
  }

  private final Editor editor;

  public Corrections(Path index) {
    this.editor = new Editor(index);
  }

  /** For the edits that the page makes besides. */
  @API(status = API.Status.INTERNAL)
  public Editor editor() {
    return editor;
  }

  /**
   * Replaces words of a story, there and in any other story that has them. A searcher finds the new
   * text at its next refresh.
   *
   * @param story as the index gave it
   * @param from the first word to replace, by its place in {@link Story#words()}
   * @param to the place after the last
   * @param text what was said; empty to delete the words
   * @throws IllegalArgumentException if the story has no such words, or the text is too long
   * @throws BusyException if another writer holds the index for more than 10 seconds
   */
  public void replace(Story story, int from, int to, String text) throws IOException {
    if (story.clip() == null) {
      throw new IllegalArgumentException(story.id() + " has no audio; correct it in its own file");
    }
    List<PlacedWord> words = story.words();
    if (from < 0 || from >= to || to > words.size()) {
      throw new IllegalArgumentException(
          story.id() + " has " + words.size() + " words, and none from " + from + " up to " + to);
    }
    if (text.codePointCount(0, text.length()) > MAX_CHARACTERS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the correction is longer than the limit of %,d characters",
              MAX_CHARACTERS));
    }
    try {
      editor.replace(story, from, to, text);
    } catch (LockObtainFailedException e) {
      throw new BusyException(e);
    }
  }
}

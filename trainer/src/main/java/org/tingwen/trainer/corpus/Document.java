package org.tingwen.trainer.corpus;

/**
 * An article, or a line of plain text.
 *
 * @param dated what tells its day: its date field, or else its file's path
 */
public record Document(String title, String contents, String dated) {
  /** The title and the contents. */
  public String text() {
    return title.isEmpty() ? contents : title + "\n" + contents;
  }
}

package org.tingwen.web.routes;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.web.http.JsonBody;
import org.tingwen.web.http.Refusal;

/**
 * A request to replace a story's words, from one place up to another.
 *
 * @param was those words as the client saw them, joined
 */
record Edit(int from, int to, String was, String text) {

  private static final String FORM =
      "a correction is JSON with the numbers from and to, and the strings was and text";

  static Edit of(Context context) throws IOException {
    JsonBody body = JsonBody.of(context, FORM);
    Edit edit =
        new Edit(
            body.integer("from"),
            body.integer("to"),
            body.text("was"),
            body.text("text", "the correction", Corrections.MAX_CHARACTERS));
    if (edit.from < 0 || edit.from >= edit.to) {
      throw Refusal.badRequest("from must be 0 or more, and less than to");
    }
    return edit;
  }

  /** Refuses if another edit has changed or moved the words since the client saw them. */
  void requireCurrentIn(Story story) {
    List<PlacedWord> words = story.words();
    if (to > words.size() || !was.equals(spell(words.subList(from, to)))) {
      throw new Refusal(
          HttpStatus.CONFLICT, "the story no longer has those words there; load it again");
    }
  }

  private static String spell(List<PlacedWord> words) {
    return words.stream().map(placed -> placed.word().text()).collect(Collectors.joining());
  }
}

package org.tingwen.web.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.LockObtainFailedException;
import org.jspecify.annotations.Nullable;
import org.tingwen.indexer.archive.Corrections;
import org.tingwen.indexer.correction.Editor;
import org.tingwen.indexer.story.Story;
import org.tingwen.searcher.browse.Programme;
import org.tingwen.searcher.search.Searcher;
import org.tingwen.web.http.JsonBody;
import org.tingwen.web.http.JsonResponse;
import org.tingwen.web.http.Refusal;
import org.tingwen.web.http.WorkQueue;
import org.tingwen.web.operation.IndexFollower;

/**
 * The routes that change transcripts and names. What they change is searchable when they answer.
 */
public final class EditRoutes {
  private static final int MAX_NAME_CHARACTERS = 200;
  private static final int MAX_MENTIONS = 10_000;

  /** One at a time, so that each is checked against what the last one left. */
  private final WorkQueue queue = new WorkQueue("corrections", 8, 1);

  private final Searcher searcher;
  private final IndexFollower follower;
  private final Lookups lookups;
  private final StoryRoutes stories;
  private final @Nullable Corrections corrections;

  public EditRoutes(
      Searcher searcher,
      IndexFollower follower,
      Lookups lookups,
      StoryRoutes stories,
      @Nullable Corrections corrections) {
    this.searcher = searcher;
    this.follower = follower;
    this.lookups = lookups;
    this.stories = stories;
    this.corrections = corrections;
  }

  public void correct(Context context) throws IOException {
    Editor editor = editorFor(context);
    Edit edit = Edit.of(context);
    apply(
        () -> {
          Story story = Lookups.story(searcher, context);
          edit.requireCurrentIn(story);
          editor.replace(story, edit.from(), edit.to(), edit.text());
          return story;
        });
    stories.editedStory(context);
  }

  public void renameStory(Context context) throws IOException {
    Editor editor = editorFor(context);
    String title =
        JsonBody.of(context, "a title is JSON with the string title")
            .text("title", "the title", MAX_NAME_CHARACTERS);
    apply(
        () -> {
          editor.renameStory(heard(Lookups.story(searcher, context)), title);
          return title;
        });
    stories.editedStory(context);
  }

  public void renameSpeaker(Context context) throws IOException {
    Editor editor = editorFor(context);
    JsonBody body =
        JsonBody.of(context, "a speaker's name is JSON with the strings speaker and name");
    String label = body.text("speaker");
    String name = body.text("name", "the name", MAX_NAME_CHARACTERS);
    ObjectNode speakers =
        apply(
            () -> {
              Programme programme = lookups.programme(context);
              editor.renameSpeaker(programme.stories().get(0), label, name);
              return stories.speakersOf(programme);
            });
    JsonResponse.send(context, JsonNodeFactory.instance.objectNode().set("speakers", speakers));
  }

  public void mend(Context context) throws IOException {
    Editor editor = editorFor(context);
    JsonBody body =
        JsonBody.of(
            context,
            "a mending is JSON with the string text and the list mentions, each with id, start and text");
    String name = body.text("text", "the name", MAX_NAME_CHARACTERS).strip();
    boolean userWord = body.flag("userWord");
    if (name.isEmpty()) {
      throw Refusal.badRequest("the name is empty");
    }
    if (userWord) {
      requireUserWord(name);
    }
    List<JsonBody> mentions = listOf(body, "mentions");
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode made = json.putArray("corrections");
    JsonResponse.send(
        context,
        apply(
            () -> {
              Map<String, Story> known = new HashMap<>();
              List<Editor.Mishearing> mishearings = new ArrayList<>();
              for (JsonBody mention : mentions) {
                mishearings.add(
                    new Editor.Mishearing(
                        storyOf(mention, known), mention.number("start"), mention.text("text")));
              }
              // The word goes first, so that the name is put in as one.
              json.put("userWord", userWord && editor.setUserWord(name, true) ? name : null);
              for (Editor.Receipt receipt : editor.mend(mishearings, name)) {
                made.addObject().put("id", receipt.story().id()).put("key", receipt.key());
              }
              return json;
            }));
  }

  public void undo(Context context) throws IOException {
    Editor editor = editorFor(context);
    JsonBody body =
        JsonBody.of(
            context,
            "what is to be undone is JSON with the list corrections, each with id and key");
    List<JsonBody> named = listOf(body, "corrections");
    String word = body.has("userWord") ? requireUserWord(body.text("userWord")) : null;
    apply(
        () -> {
          Map<String, Story> known = new HashMap<>();
          List<Editor.Receipt> receipts = new ArrayList<>();
          for (JsonBody correction : named) {
            receipts.add(new Editor.Receipt(storyOf(correction, known), correction.text("key")));
          }
          Collections.reverse(receipts);
          editor.undo(receipts);
          return word != null && editor.setUserWord(word, false);
        });
    context.status(HttpStatus.NO_CONTENT);
  }

  /**
   * Also reads the parameters of the answer, since a request that is refused must change nothing.
   */
  private Editor editorFor(Context context) {
    if (corrections == null) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, "edits-off", "the server was started without --allow-edits");
    }
    ScriptChoice.of(context);
    String query = context.queryParam("q");
    if (query != null) {
      SearchParameters.typed(query);
    }
    return corrections.editor().withUpkeepBy(follower.upkeep());
  }

  private <T> T apply(WorkQueue.Work<T> edit) throws IOException {
    return queue.run(
        () -> {
          try {
            follower.awaitLatest();
            return edit.run();
          } catch (LockObtainFailedException e) {
            throw new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "the index is being written, so the correction is not saved; try again soon");
          } catch (Editor.StaleException e) {
            throw new Refusal(HttpStatus.CONFLICT, String.valueOf(e.getMessage()));
          } finally {
            follower.awaitLatest();
          }
        });
  }

  private Story storyOf(JsonBody item, Map<String, Story> known) throws IOException {
    String id = item.text("id");
    Story story = known.get(id);
    if (story == null) {
      story = heard(Lookups.story(searcher, id));
      known.put(id, story);
    }
    return story;
  }

  private static Story heard(Story story) {
    if (story.clip() == null) {
      throw Refusal.badRequest("story " + story.id() + " has no audio; change it in its own file");
    }
    return story;
  }

  private static List<JsonBody> listOf(JsonBody body, String name) {
    List<JsonBody> items = body.list(name);
    if (items.size() > MAX_MENTIONS) {
      throw Refusal.badRequest("one request is limited to 10,000 " + name);
    }
    return items;
  }

  private static String requireUserWord(String word) {
    return Refusal.unlessValid(() -> Editor.requireUserWord(word));
  }
}

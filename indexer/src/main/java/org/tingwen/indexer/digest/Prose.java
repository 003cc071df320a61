package org.tingwen.indexer.digest;

import java.util.ArrayList;
import java.util.List;
import org.tingwen.indexer.story.Clip;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.indexer.story.Story;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.words.Segmenter;
import org.tingwen.recognizer.readable.Mark;
import org.tingwen.recognizer.readable.ReadableText;

/**
 * A story as it is read, with the way back to its stored text.
 *
 * @param readable a piece for each timed word; without audio, for each word of the text or, if that
 *     is punctuated, for each run of words
 * @param starts where each piece starts in the story's text, and then where the last one ends
 */
public record Prose(ReadableText readable, List<Integer> starts) {
  /** A clause as it is shown, and its offsets in the story's text. */
  public record Clause(String text, int start, int end, boolean endsSentence) {}

  public static Prose of(Story story) {
    return opening(story, story.text().length());
  }

  /** Of a story without audio, which may be a whole book, only so many characters. */
  public static Prose opening(Story story, int characters) {
    Clip clip = story.clip();
    List<Integer> starts = new ArrayList<>();
    if (clip != null) {
      story.words().stream().map(PlacedWord::start).forEach(starts::add);
      starts.add(story.text().length());
      return new Prose(ReadableText.of(clip.transcript()), starts);
    }
    String text = story.text().substring(0, Math.min(characters, story.text().length()));
    starts.add(0);
    if (ReadableText.isPunctuated(text)) {
      addRunStarts(text, starts);
    } else {
      for (Segmenter.Span word : Mandarin.standard().segmenter().split(text)) {
        if (word.start() > 0) {
          starts.add(word.start());
        }
      }
    }
    starts.add(text.length());
    List<String> words = new ArrayList<>();
    for (int i = 0; i + 1 < starts.size(); i++) {
      words.add(text.substring(starts.get(i), starts.get(i + 1)));
    }
    return new Prose(ReadableText.of(words), starts);
  }

  private static void addRunStarts(String text, List<Integer> starts) {
    for (int at = 1; at < text.length(); at++) {
      if (Character.isLetterOrDigit(text.codePointAt(at))
          && !Character.isLetterOrDigit(text.codePointBefore(at))) {
        starts.add(at);
      }
    }
  }

  List<Clause> clauses() {
    List<String> words = readable.words();
    List<Clause> clauses = new ArrayList<>();
    String carried = "";
    int first = 0;
    for (int i = 0; i < words.size(); i++) {
      Mark mark = Mark.after(words.get(i));
      boolean ends = mark.endsSentence() || words.get(i).contains("\n") || i + 1 == words.size();
      if (ends || mark.endsClause()) {
        String text = carried + String.join("", words.subList(first, i + 1));
        // An opening quotation mark clings to the word before it, and belongs to the next clause.
        String own = withoutOpeningsAtTheEnd(text);
        carried = text.substring(own.length());
        clauses.add(new Clause(own, starts.get(first), starts.get(i + 1), ends));
        first = i + 1;
      }
    }
    return clauses;
  }

  /** Whether a character opens a quotation or a bracket. */
  public static boolean isOpening(char c) {
    int type = Character.getType(c);
    return type == Character.START_PUNCTUATION || type == Character.INITIAL_QUOTE_PUNCTUATION;
  }

  private static String withoutOpeningsAtTheEnd(String text) {
    int end = text.length();
    while (end > 0 && isOpening(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}

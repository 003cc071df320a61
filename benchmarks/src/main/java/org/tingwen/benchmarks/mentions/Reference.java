package org.tingwen.benchmarks.mentions;

import java.util.List;
import java.util.regex.Pattern;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Token;

/** What was really said in a story, aligned with what was written for it. */
final class Reference {
  /** By so many characters a mention may lie beside where the alignment puts it. */
  private static final int SLACK = 1;

  private final String punctuated;
  private final String said;

  /** For each offset of the written text, the one in what was said. */
  private final int[] places;

  Reference(String reference, String written) {
    punctuated = NormalizedText.of(reference).text();
    said = Aliases.keyOf(punctuated);
    int[][] costs = new int[written.length() + 1][said.length() + 1];
    String heard = NormalizedText.of(written).text();
    heard = heard.length() == written.length() ? heard : written;
    for (int i = heard.length(); i >= 0; i--) {
      for (int j = said.length(); j >= 0; j--) {
        costs[i][j] =
            i == heard.length() || j == said.length()
                ? heard.length() - i + said.length() - j
                : Math.min(
                    costs[i + 1][j + 1] + (heard.charAt(i) == said.charAt(j) ? 0 : 1),
                    Math.min(costs[i + 1][j] + gap(heard.charAt(i)), costs[i][j + 1] + 1));
      }
    }
    places = new int[heard.length() + 1];
    for (int i = 0, j = 0; i < heard.length(); ) {
      if (j == said.length() || costs[i][j] == costs[i + 1][j] + gap(heard.charAt(i))) {
        places[++i] = j;
      } else if (costs[i][j] == costs[i][j + 1] + 1) {
        j++;
      } else {
        places[++i] = ++j;
      }
    }
  }

  /** Punctuation was never said. */
  private static int gap(char written) {
    return Character.isLetterOrDigit(written) ? 1 : 0;
  }

  List<Token> words() {
    return Mandarin.standard().words(punctuated);
  }

  /** How often a normalized name was said. */
  int count(String name) {
    return said.split(Pattern.quote(name), -1).length - 1;
  }

  /** Where the name was said that a stretch of the written text stands for; negative if nowhere. */
  int placeOf(String name, int start, int end) {
    int place = said.indexOf(name, places[start] - name.length() + 1 - SLACK);
    return place < places[end] + SLACK ? place : -1;
  }
}

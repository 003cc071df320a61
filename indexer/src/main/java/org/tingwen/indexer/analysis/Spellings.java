package org.tingwen.indexer.analysis;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Views of letters and digits that do not depend on hyphens, dots, spaces and accents, so that F16,
 * F-16 and F十六 have a term in common.
 */
@API(status = API.Status.INTERNAL)
public final class Spellings {
  private static final Pattern RUN = Pattern.compile("[0-9][0-9.%‰]*|[^0-9]+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
  private static final Pattern JOINER = Pattern.compile("[-‐‑–－.．·•・'’_/ ]{0,2}");

  /** No more runs are joined, unless they are single letters as in U.S.A.F. */
  private static final int MOST_JOINED = 3;

  private static final int MOST_JOINED_LETTERS = 8;

  private record Run(String text, double shareOfWord) {}

  private Spellings() {}

  /** Whether a term of {@link Field#WORD} is a number, or is written in an alphabet. */
  public static boolean isSpelled(String term) {
    int first = term.codePointAt(0);
    return !Character.isIdeographic(first) && Character.isLetterOrDigit(first);
  }

  /** The runs of letters and of digits in a term, without accents: cctv and 5 for cctv5. */
  public static List<String> runs(String term) {
    String plain = ACCENTS.matcher(Normalizer.normalize(term, Normalizer.Form.NFD)).replaceAll("");
    return RUN.matcher(Normalizer.normalize(plain, Normalizer.Form.NFC))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /**
   * The runs of a text, alone and joined with their neighbours, each with the number of words that
   * it stands for: f, 16 and f16 for F-16, which stand for 1, 1 and 2.
   */
  public static Map<String, Double> of(String text, Analysis analysis) {
    Map<String, Double> spellings = new HashMap<>();
    List<Run> neighbours = new ArrayList<>();
    int end = 0;
    for (Occurrence word : analysis.written(Field.WORD)) {
      if (isSpelled(word.term())) {
        if (!JOINER.matcher(text).region(Math.min(end, word.start()), word.start()).matches()) {
          neighbours.clear();
        }
        List<String> runs = runs(word.term());
        for (String run : runs) {
          neighbours.add(new Run(run, 1.0 / runs.size()));
          addEndings(neighbours, spellings);
        }
        end = word.end();
      }
    }
    return spellings;
  }

  private static void addEndings(List<Run> runs, Map<String, Double> spellings) {
    StringBuilder joined = new StringBuilder();
    double words = 0;
    for (int count = 1; count <= Math.min(runs.size(), MOST_JOINED_LETTERS); count++) {
      Run run = runs.get(runs.size() - count);
      joined.insert(0, run.text);
      words += run.shareOfWord;
      if ((count > MOST_JOINED && joined.length() > count)
          || joined.length() > MandarinAnalyzer.MAX_TERM_LENGTH) {
        return;
      }
      spellings.merge(joined.toString(), words, Math::max);
    }
  }
}

package org.tingwen.recognizer.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tingwen.recognizer.items.Terms.Term;
import org.tingwen.recognizer.linear.WeightTable;

/**
 * Takes a headline and keywords from a story's own words. A logistic regression gives each word's
 * chance of standing in an editor's title, and the headline is the run of words that is expected to
 * share the most with that title.
 */
public final class Headliner {
  public static final String FILE = "headlines.bin";

  /** A headline starts within so many characters of the story's start. */
  private static final int LEAD = 200;

  private static final int LONGEST = 30;
  private static final int USUAL_TITLE = 22;

  /** What starting or ending inside a clause costs, against a share of the title from 0 to 1. */
  private static final double MID_CLAUSE_COST = 0.12;

  /** What it costs to start with a verb, an adverb or a conjunction whose subject came before. */
  private static final double NO_SUBJECT_COST = 0.06;

  private static final int KEYWORDS = 5;
  private static final int LONGEST_NAME = 4;
  private static final String CONTENT_CLASSES = "nNjxvi";
  private static final String FUNCTION_CLASSES = "upcdrymqf";

  /** Asides, and a day that the sentence can do without. Looking ahead first is for speed. */
  private static final Pattern DISPENSABLE =
      Pattern.compile(
          "(?=[（(当當星周週\\d今昨近日])(?:[（(][^（()）]{0,40}[）)]|(?<![在于於从從到至自本上下每的\\d年])(?:[当當]地[时時][间間])?+"
              + "(?:(?:星期|[周週])[一二三四五六日天]|\\d++月\\d++[日号號]|[今昨][天日]|近日|日前)++"
              + "(?:[上中下]午|凌晨|清晨|早上|晚[上间間])?+(?![的起以前后後至到是\\d]))");

  private static final Pattern QUOTES = Pattern.compile("[“”「」『』《》\"]");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private static final class BuiltIn {
    static final WeightTable WEIGHTS = WeightTable.builtIn(Headliner.class, FILE);
  }

  private final String story;
  private final List<Term> terms;
  private final double[] chances;

  /** For a story with punctuation. */
  public Headliner(String text) {
    story = trimmed(text);
    terms = Terms.of(story, Rarity.builtIn());
    chances =
        terms.stream()
            .mapToDouble(term -> WeightTable.logistic(BuiltIn.WEIGHTS.score(term.features())))
            .toArray();
  }

  /** The part of a story from which a headline is taken. */
  public static String trimmed(String text) {
    String opening = text.substring(0, Math.min(text.length(), Terms.OPENING));
    String trimmed = DISPENSABLE.matcher(opening).replaceAll("");
    return trimmed.codePoints().anyMatch(Character::isLetter) ? trimmed : opening;
  }

  /** Empty if the story has no words. */
  public String headline() {
    int[] earlier = earlierOccurrences();
    double[] cutCosts = new double[terms.size()];
    Arrays.setAll(cutCosts, this::cutCost);
    int bestStart = 0;
    int bestLength = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int first = 0; first < terms.size() && (first == 0 || startOf(first) < LEAD); first++) {
      double shared = 0;
      double startCost = startCost(first);
      for (int last = first; last < terms.size(); last++) {
        Term term = terms.get(last);
        int length = term.end() - startOf(first);
        if (length > LONGEST && last > first) {
          break;
        }
        shared += earlier[last] >= first ? 0 : chances[last] * term.text().length();
        double score = 2 * shared / (length + USUAL_TITLE) - startCost - cutCosts[last];
        if (score > bestScore) {
          bestScore = score;
          bestStart = startOf(first);
          bestLength = Math.min(length, LONGEST);
        }
        if (term.mark().endsSentence()) {
          break;
        }
      }
    }
    // A quotation may have lost one of its ends.
    String unquoted =
        QUOTES.matcher(story.substring(bestStart, bestStart + bestLength)).replaceAll("");
    return SPACES.matcher(unquoted).replaceAll(" ");
  }

  /** For each term, the place of the last one before it that is the same word, or -1. */
  private int[] earlierOccurrences() {
    Map<String, Integer> places = new HashMap<>(2 * terms.size());
    int[] earlier = new int[terms.size()];
    Arrays.setAll(earlier, i -> Objects.requireNonNullElse(places.put(terms.get(i).text(), i), -1));
    return earlier;
  }

  private double startCost(int first) {
    boolean continues = first > 0 && !terms.get(first - 1).mark().endsSentence();
    boolean dangles = continues && "vdcpu".indexOf(terms.get(first).wordClass()) >= 0;
    return cutCost(first - 1) + (dangles ? NO_SUBJECT_COST : 0);
  }

  /** Of cutting after a term: most where that leaves a particle hanging, or may split a name. */
  private double cutCost(int after) {
    if (after < 0 || after + 1 == terms.size() || terms.get(after).mark().endsClause()) {
      return 0;
    }
    boolean clean =
        terms.get(after).text().length() > 1 && terms.get(after + 1).text().length() > 1;
    return (clean ? 1 : 2) * MID_CLAUSE_COST;
  }

  private int startOf(int term) {
    return terms.get(term).start();
  }

  /** The most telling first. None is part of another. */
  public List<String> keywords() {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      int last = nameEnd(i);
      if (last > i
          || (term.text().length() > 1 && CONTENT_CLASSES.indexOf(term.wordClass()) >= 0)) {
        String word = story.substring(term.start(), terms.get(last).end());
        double weight = last == i && term.wordClass() == 'v' ? 0.5 : 1;
        double rarity = Rarity.builtIn().of(last > i ? word : term.text());
        scores.merge(word, weight * chances[i] * rarity * Math.sqrt(term.count()), Math::max);
        i = last;
      }
    }
    List<Map.Entry<String, Double>> ranked = new ArrayList<>(scores.entrySet());
    ranked.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    List<String> keywords = new ArrayList<>();
    for (Map.Entry<String, Double> scored : ranked) {
      String word = scored.getKey();
      if (keywords.size() < KEYWORDS
          && keywords.stream().noneMatch(other -> other.contains(word) || word.contains(other))) {
        keywords.add(word);
      }
    }
    return keywords;
  }

  /** A name that the dictionary lacks falls into pieces, which come again together. */
  private int nameEnd(int first) {
    int last = first;
    while (last + 1 < terms.size() && mayJoin(terms.get(last), terms.get(last + 1))) {
      String name = story.substring(startOf(first), terms.get(last + 1).end());
      if (name.length() > LONGEST_NAME || story.indexOf(name) == story.lastIndexOf(name)) {
        break;
      }
      last++;
    }
    return last;
  }

  private static boolean mayJoin(Term first, Term second) {
    return first.end() == second.start()
        && (first.text().length() == 1 || second.text().length() == 1)
        && mayBeInName(first)
        && mayBeInName(second);
  }

  private static boolean mayBeInName(Term term) {
    return term.text().length() == 1
        ? FUNCTION_CLASSES.indexOf(term.wordClass()) < 0 && !"是有说說称稱".contains(term.text())
        : term.wordClass() == 'N';
  }
}

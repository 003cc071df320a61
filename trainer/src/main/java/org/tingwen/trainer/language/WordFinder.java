package org.tingwen.trainer.language;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.recognizer.language.LanguageParts;

/**
 * Finds the words of a text that a lexicon lacks. Each round cuts the text by maximum matching, and
 * joins the neighbours that stick together and, once joined, stand in varied company.
 */
final class WordFinder {
  private static final Pattern CLAUSE = Pattern.compile("\\p{IsHan}{2,}");
  private static final Pattern SENTENCE_BREAK = Pattern.compile("[。!?;\\n]+");
  private static final int ROUNDS = 3;
  private static final int LEAST_COUNT = 3;
  private static final int LONGEST_WORD = 10;

  /** The association of a and b is N(ab) / √(N(a) N(b)), from 0 to 1. */
  private static final double LEAST_ASSOCIATION = 0.02;

  /**
   * A join with an everyday word is mostly grammar, which the n-grams learn; it needs this much.
   */
  private static final double FIRM_ASSOCIATION = 0.7;

  /** A word has more than this many different neighbours on a side, or none. */
  private static final int VARIETY = 2;

  /** With this share of a side, a neighbour is taken for the rest of the word. */
  private static final double DOMINANT_SHARE = 0.8;

  /** A word occurs this many times as often as its pieces would meet by chance. */
  private static final double LEAST_SURPRISE = 300;

  /** The log probability from which a word of two characters or more is an everyday one. */
  private static final double EVERYDAY = Math.log(1e-5);

  /** These stand beside any word without becoming part of it. */
  private static final String PARTICLES = "的了在是与及或对也都就将被把从等说称这该他她它我你们个而但已又还很";

  /** These are mostly grammar too, but also occur in names, as in 曾钰成 and 特鲁多. */
  private static final String LOOSE =
      "和为其向有不那中上下后前时里内到以并再曾会要能可更最较于由让给因所之着过人名年月日一二两三四五六七八九十百千万亿第多各每此无未跟指据比出进来去地得件篇段艘项份片座场种条封笔宗岁票点号例次籍副";

  /** Some neighbouring words, wherever they occur together. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Phrase(int[] starts, int length) {}

  private final MaximumMatching cut;
  private final Set<String> everyday;

  private WordFinder(MaximumMatching cut, Set<String> everyday) {
    this.cut = cut;
    this.everyday = everyday;
  }

  /** The new words, commonest first. */
  static List<NewWord> find(List<String> documents, LanguageParts known) {
    List<String> words = known.lexicon().words();
    Set<String> everyday =
        IntStream.range(0, words.size())
            .filter(
                word ->
                    words.get(word).length() > 1 && known.bigram().logProbability(word) > EVERYDAY)
            .mapToObj(words::get)
            .collect(Collectors.toCollection(HashSet::new));
    List<String> clauses = clauses(documents);
    Set<String> vocabulary = new HashSet<>(words);
    Set<String> found = new HashSet<>();
    var cut = new MaximumMatching(clauses, vocabulary);
    for (int round = 0; round < ROUNDS; round++) {
      List<String> joined = new WordFinder(cut, everyday).join().filter(vocabulary::add).toList();
      if (!found.addAll(joined)) {
        break;
      }
      // A whole name is not to be joined with the title before it.
      joined.stream().filter(word -> word.length() > 2).forEach(everyday::add);
      cut = new MaximumMatching(clauses, vocabulary);
    }
    return cut.counts().entrySet().stream()
        .filter(word -> word.getValue() >= LEAST_COUNT && found.contains(word.getKey()))
        .flatMap(word -> NewWord.found(word.getKey(), word.getValue()).stream())
        .sorted(Comparator.comparingInt(NewWord::count).reversed().thenComparing(NewWord::text))
        .toList();
  }

  /** A sentence that is printed again is no new evidence. */
  private static List<String> clauses(List<String> documents) {
    return documents.stream()
        .map(document -> NormalizedText.of(document).text())
        .flatMap(SENTENCE_BREAK::splitAsStream)
        .distinct()
        .flatMap(sentence -> CLAUSE.matcher(sentence).results().map(MatchResult::group))
        .toList();
  }

  private Stream<String> join() {
    return cut.repeatedPairs(LEAST_COUNT).stream()
        .map(starts -> new Phrase(starts, 2))
        .filter(this::sticks)
        .map(this::completed)
        .filter(
            phrase -> isFree(phrase, -1) && isFree(phrase, phrase.length) && isSurprising(phrase))
        .filter(phrase -> text(phrase).length() <= LONGEST_WORD && !isMiscut(phrase))
        .map(this::text);
  }

  private boolean sticks(Phrase pair) {
    int first = word(pair, 0);
    int second = word(pair, 1);
    double association =
        pair.starts.length / Math.sqrt((double) cut.count(first) * cut.count(second));
    // A character and a word make a full name, or a term such as 区块链.
    boolean grammar = hasEverydayWord(pair) && text(pair).length() > 3;
    return association >= (grammar ? FIRM_ASSOCIATION : LEAST_ASSOCIATION)
        && !isAmong(PARTICLES, first)
        && !isAmong(PARTICLES, second)
        && (!isAmong(LOOSE, first) || isBound(pair, 1))
        && (!isAmong(LOOSE, second) || isBound(pair, 0));
  }

  /** Two characters of a three-character name have no variety, so no pair alone would pass. */
  private Phrase completed(Phrase phrase) {
    if (text(phrase).length() > LONGEST_WORD || hasEverydayWord(phrase)) {
      return phrase;
    }
    for (int side : new int[] {phrase.length, -1}) {
      OptionalInt rest = missingPiece(phrase, side);
      if (rest.isPresent()) {
        int[] starts =
            Arrays.stream(phrase.starts)
                .filter(start -> cut.at(start + side) == rest.getAsInt())
                .map(start -> start + Math.min(0, side))
                .toArray();
        return completed(new Phrase(starts, phrase.length + 1));
      }
    }
    return phrase;
  }

  private OptionalInt missingPiece(Phrase phrase, int side) {
    return neighbours(phrase, side).entrySet().stream()
        .filter(
            neighbour ->
                neighbour.getValue()
                    >= Math.max(LEAST_COUNT, DOMINANT_SHARE * phrase.starts.length))
        .mapToInt(Map.Entry::getKey)
        .filter(word -> !isBoundary(word))
        .findAny();
  }

  /**
   * Whether the word at an offset varies, or there is none. A name may also keep to one neighbour
   * that is plainly another word, such as its title.
   */
  private boolean isFree(Phrase phrase, int side) {
    Set<Integer> neighbours = neighbours(phrase, side).keySet();
    boolean varies = neighbours.size() > VARIETY || neighbours.equals(Set.of(MaximumMatching.EDGE));
    boolean bounded =
        !isEveryday(word(phrase, 0)) && neighbours.stream().anyMatch(this::isBoundary);
    return (varies || bounded) && missingPiece(phrase, side).isEmpty();
  }

  private boolean isSurprising(Phrase phrase) {
    double chance = cut.length();
    for (int offset = 0; offset < phrase.length; offset++) {
      chance *= (double) cut.count(word(phrase, offset)) / cut.length();
    }
    return phrase.starts.length >= LEAST_SURPRISE * chance
        || isBound(phrase, 0)
        || isBound(phrase, phrase.length - 1);
  }

  /** Maximum matching cuts 和美国 into 和美 and 国, which then seem to stick together. */
  private boolean isMiscut(Phrase phrase) {
    String text = text(phrase);
    return IntStream.range(1, text.length())
        .filter(middle -> middle != cut.text(word(phrase, 0)).length())
        .anyMatch(
            middle ->
                isCommonplace(text.substring(0, middle)) && isCommonplace(text.substring(middle)));
  }

  private boolean isCommonplace(String word) {
    return everyday.contains(word) || (word.length() == 1 && (PARTICLES + LOOSE).contains(word));
  }

  /** Whether the word at an offset hardly occurs outside the phrase. */
  private boolean isBound(Phrase phrase, int offset) {
    return phrase.starts.length >= DOMINANT_SHARE * cut.count(word(phrase, offset));
  }

  private boolean hasEverydayWord(Phrase phrase) {
    return IntStream.range(0, phrase.length).anyMatch(offset -> isEveryday(word(phrase, offset)));
  }

  private Map<Integer, Long> neighbours(Phrase phrase, int side) {
    return Arrays.stream(phrase.starts)
        .boxed()
        .collect(Collectors.groupingBy(start -> cut.at(start + side), Collectors.counting()));
  }

  private boolean isBoundary(int word) {
    return word == MaximumMatching.EDGE || isEveryday(word) || isAmong(PARTICLES, word);
  }

  private boolean isEveryday(int word) {
    return everyday.contains(cut.text(word));
  }

  private boolean isAmong(String characters, int word) {
    return cut.text(word).length() == 1 && characters.contains(cut.text(word));
  }

  private int word(Phrase phrase, int offset) {
    return cut.at(phrase.starts[0] + offset);
  }

  private String text(Phrase phrase) {
    return IntStream.range(0, phrase.length)
        .mapToObj(offset -> cut.text(word(phrase, offset)))
        .collect(Collectors.joining());
  }
}

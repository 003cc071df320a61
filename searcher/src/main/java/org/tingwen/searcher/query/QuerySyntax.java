package org.tingwen.searcher.query;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A typed query, taken apart at its quotation marks, its minus signs and the word OR. A quotation
 * mark that is left open means nothing.
 *
 * @param wanted the query, with spaces in place of its exclusions and of OR
 * @param names the parts of that between one OR and the next
 * @param phrases what is quoted in it
 * @param cited what stands in 「」 or 『』 within a sentence, as a term does in ordinary prose
 * @param excluded the words and phrases that have a minus before them
 */
public record QuerySyntax(
    String wanted,
    List<String> names,
    List<String> phrases,
    List<String> cited,
    List<String> excluded) {
  private static final String QUOTATION = "[\"“”＂][^\"“”＂]*[\"“”＂]|「[^「」]*」|『[^『』]*』";
  private static final Pattern QUOTED = Pattern.compile(QUOTATION);

  /** A minus before a digit is a sign, and one within a word is a hyphen. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?<![^\\h\\v])(?:[-－−](?<excluded>Q|\\p{L}[^\\h\\v]*)|(?<or>OR)(?=\\h))|(?<phrase>Q)"
              .replace("Q", QUOTATION));

  public static QuerySyntax parse(String typed) {
    StringBuilder wanted = new StringBuilder(typed);
    List<String> names = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    List<String> cited = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    int nameStart = 0;
    Matcher found = OPERATOR.matcher(typed);
    while (found.find()) {
      if (found.group("phrase") != null) {
        (isCited(typed, found) ? cited : phrases)
            .add(found.group().substring(1, found.group().length() - 1));
        continue;
      }
      wanted.replace(found.start(), found.end(), " ".repeat(found.group().length()));
      if (found.group("or") == null) {
        excluded.add(found.group("excluded"));
      } else {
        names.add(wanted.substring(nameStart, found.start()).strip());
        nameStart = found.end();
      }
    }
    names.add(wanted.substring(nameStart).strip());
    names.removeIf(String::isEmpty);
    if (names.isEmpty() && !excluded.isEmpty()) {
      // With nothing to exclude from, it is a dash, as before an item of a list.
      return parse(typed.replaceAll("[-－−]", " "));
    }
    return new QuerySyntax(wanted.toString(), names, phrases, cited, excluded);
  }

  private static boolean isCited(String typed, MatchResult quotation) {
    return "「『".indexOf(typed.charAt(quotation.start())) >= 0
        && IntStream.of(quotation.start() - 1, quotation.end())
            .anyMatch(i -> i >= 0 && i < typed.length() && Character.isLetter(typed.charAt(i)));
  }

  /** Of what was not typed, and so has no syntax. */
  static QuerySyntax plain(String text) {
    return new QuerySyntax(text, List.of(text), List.of(), List.of(), List.of());
  }

  /** Whether a name is all within quotation marks. */
  static boolean isQuoted(String name) {
    return QUOTED.matcher(name).matches();
  }
}

package org.tingwen.trainer.language;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.language.Lexicon;
import org.tingwen.recognizer.language.NGramModel;
import org.tingwen.recognizer.language.NGramTable;
import org.tingwen.recognizer.language.Pronunciation;
import org.tingwen.trainer.corpus.SpokenText;

/** The ARPA text format of back-off models, whose logarithms are to base ten. */
public final class Arpa {
  private static final double LN_10 = Math.log(10);
  private static final Pattern SECTION = Pattern.compile("\\\\(\\d)-grams:");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** No probability is above 1. Some tools write that of the sentence start as -inf. */
  private static final Pattern LOG_PROBABILITY =
      Pattern.compile("-\\d{1,9}(\\.\\d*)?([eE][-+]?\\d{1,3})?|0(\\.0*)?|-inf");

  private record Entry(long key, float logProbability) {}

  private final Map<String, List<Pronunciation>> words = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new Lexicon(Map.of()).numbers();
  private final List<List<Entry>> orders =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private Arpa() {}

  public static void write(NGramModel model, Lexicon lexicon, Writer out) throws IOException {
    List<NGramTable> tables = model.tables();
    out.write("\\data\\\n");
    for (int order = 1; order <= tables.size(); order++) {
      out.write("ngram " + order + "=" + tables.get(order - 1).keys().length + "\n");
    }
    for (int order = 1; order <= tables.size(); order++) {
      out.write("\n\\" + order + "-grams:\n");
      NGramTable table = tables.get(order - 1);
      for (int i = 0; i < table.keys().length; i++) {
        String backoff = table.backoffs()[i] == 0 ? "" : "\t" + decimal(table.backoffs()[i]);
        out.write(
            decimal(table.logProbabilities()[i])
                + "\t"
                + spelled(table.keys()[i], order, lexicon)
                + backoff
                + "\n");
      }
    }
    out.write("\n\\end\\\n");
  }

  private static String decimal(float naturalLog) {
    return BigDecimal.valueOf(Math.round(naturalLog / LN_10 * 1e5), 5).toPlainString();
  }

  private static String spelled(long key, int order, Lexicon lexicon) {
    String last = lexicon.words().get(NGramTable.word(key));
    return order == 1 ? last : spelled(NGramTable.history(key), order - 1, lexicon) + " " + last;
  }

  /**
   * Reads a model, and gives its words their readings. N-grams are left out if they are longer than
   * three words or hold one that has no Mandarin reading, so back-off weights are computed afresh.
   */
  public static LanguageParts read(BufferedReader in) throws IOException {
    var arpa = new Arpa();
    int order = 0;
    int number = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      number++;
      String text = line.strip();
      Matcher section = SECTION.matcher(text);
      if (section.matches()) {
        if (Integer.parseInt(section.group(1)) != ++order) {
          throw new IOException("line " + number + ": expected the " + order + "-grams");
        }
      } else if (text.equals("\\end\\")) {
        return arpa.parts();
      } else if (order >= 1 && order <= 3 && !text.isEmpty()) {
        arpa.add(order, SPACES.split(text), number);
      }
    }
    throw new IOException(
        order == 0 ? "not an ARPA language model" : "cut off: there is no \\end\\");
  }

  private void add(int order, String[] fields, int line) throws IOException {
    if (fields.length <= order || !LOG_PROBABILITY.matcher(fields[0]).matches()) {
      throw new IOException(
          "line " + line + ": expected a log probability and " + order + " words");
    }
    if (order == 1 && !numbers.containsKey(fields[1])) {
      List<Pronunciation> ways = SpokenText.pronunciations(NormalizedText.of(fields[1]).text());
      if (!ways.isEmpty()) {
        numbers.put(fields[1], numbers.size());
        words.put(fields[1], ways);
      }
    }
    long key = 0;
    for (int i = 1; i <= order; i++) {
      Integer word = numbers.get(fields[i]);
      if (word == null) {
        return;
      }
      key = NGramTable.key(key, word);
    }
    orders
        .get(order - 1)
        .add(
            new Entry(
                key,
                (float)
                    Math.max(
                        NGrams.NEVER,
                        LN_10 * Double.parseDouble(fields[0].replace("inf", "Infinity")))));
  }

  private LanguageParts parts() throws IOException {
    List<NGramTable> tables = new ArrayList<>();
    for (List<Entry> entries : orders) {
      tables.add(
          table(entries, tables.isEmpty() ? new long[] {0} : tables.get(tables.size() - 1).keys()));
    }
    if (words.isEmpty() || tables.get(0).keys().length != numbers.size()) {
      throw new IOException("the 1-grams must hold <s>, </s> and some Mandarin words");
    }
    NGramModel bigram = NGrams.normalized(tables.subList(0, 2));
    return new LanguageParts(new Lexicon(words), bigram, NGrams.normalized(tables));
  }

  /** Sorts the entries, dropping repeats and those whose history is not in the model. */
  private static NGramTable table(List<Entry> entries, long[] histories) {
    entries.removeIf(entry -> Arrays.binarySearch(histories, NGramTable.history(entry.key)) < 0);
    long[] keys = NGrams.distinct(entries.stream().mapToLong(Entry::key).toArray());
    float[] logProbabilities = new float[keys.length];
    entries.forEach(
        entry -> logProbabilities[Arrays.binarySearch(keys, entry.key)] = entry.logProbability);
    return new NGramTable(keys, logProbabilities, new float[keys.length]);
  }
}

package org.tingwen.benchmarks.mentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tingwen.benchmarks.experiment.Measurement;
import org.tingwen.benchmarks.experiment.Trial;
import org.tingwen.mandarin.sounds.SyllableParts;
import org.tingwen.mandarin.text.Mandarin;
import org.tingwen.mandarin.text.NormalizedText;
import org.tingwen.mandarin.text.Numbers;
import org.tingwen.mandarin.text.Syllable;
import org.tingwen.recognizer.concurrent.Workers;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.support.Signals;
import org.tingwen.trainer.augment.Augmenter;
import org.tingwen.trainer.augment.Sounds;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.corpus.SpeechCorpus;
import org.tingwen.trainer.layout.Layouts;

/**
 * Counts the syllables and tones that the built-in recognizers write for those that were said, and
 * writes the table that the searcher's edit distance is made of. The speech is every {@code
 * stride}-th training sentence, in another voice, so that the models cannot know it by heart.
 */
public final class ConfusionCounts implements Measurement {
  /** A sentence with more errors than this share cannot be aligned with any certainty. */
  private static final double MOST_ERRORS = 0.5;

  private static final String NOTHING = "-";

  /** The cost of a lost or added syllable in an alignment. */
  private static final int GAP = 3;

  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();

  @Override
  public void run(Trial trial) throws IOException {
    List<SpeechClip> all = Layouts.read(trial.data("speech/train.tsv"));
    int stride = Integer.parseInt(trial.parameter("stride"));
    List<Integer> chosen =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).boxed().toList();
    var augmenter = new Augmenter(Sounds.read(trial.data("sounds")));
    Path folder = trial.scratch();
    try (Recognizer neural =
            Recognizers.builtIn(RecognizerOptions.defaults().withCharacterModel(false));
        Recognizer gaussian =
            Recognizers.builtIn(
                RecognizerOptions.defaults()
                    .withCharacterModel(false)
                    .withGaussian(true)
                    .withAdaptation(false))) {
      List<String> heard =
          Workers.onAllCores(
              chosen,
              i -> {
                var random = new SplittableRandom(i);
                boolean byGaussians = random.nextInt(4) == 0;
                float[] speech = SpeechCorpus.decode(all.get(i).audio());
                Path wav = folder.resolve(i + ".wav");
                Signals.wav(
                    wav,
                    byGaussians
                        ? speech
                        : augmenter.overSound(Augmenter.revoice(speech, random), random));
                String text = (byGaussians ? gaussian : neural).transcribe(wav).text();
                Files.delete(wav);
                return text;
              });
      for (int i = 0; i < chosen.size(); i++) {
        count(syllables(all.get(chosen.get(i)).text()), syllables(heard.get(i)));
      }
    }
    Files.write(trial.work().resolve("confusions.txt"), table());
    int errors = 0;
    int total = 0;
    for (Map.Entry<String, Map<String, Integer>> row : counts.entrySet()) {
      if (!Character.isDigit(row.getKey().charAt(0))) {
        int sum = row.getValue().values().stream().mapToInt(count -> count).sum();
        total += sum;
        errors += sum - row.getValue().getOrDefault(row.getKey(), 0);
      }
    }
    trial.report("syllables", total);
    trial.report("errors", errors);
  }

  private static List<Syllable> syllables(String text) {
    return Mandarin.standard().words(Numbers.spellOut(NormalizedText.of(text).text())).stream()
        .flatMap(word -> word.syllables().stream())
        .toList();
  }

  /** Aligns by an edit distance in which a right INITIAL or FINAL lowers the cost. */
  private void count(List<Syllable> said, List<Syllable> heard) {
    int[][] costs = new int[said.size() + 1][heard.size() + 1];
    for (int i = 0; i <= said.size(); i++) {
      for (int j = 0; j <= heard.size(); j++) {
        costs[i][j] =
            i == 0 || j == 0
                ? GAP * (i + j)
                : Math.min(
                    costs[i - 1][j - 1] + difference(said.get(i - 1), heard.get(j - 1)),
                    GAP + Math.min(costs[i - 1][j], costs[i][j - 1]));
      }
    }
    int i = said.size();
    int j = heard.size();
    if (costs[i][j] > MOST_ERRORS * GAP * i) {
      return;
    }
    while (i > 0 || j > 0) {
      if (i > 0 && costs[i][j] == costs[i - 1][j] + GAP) {
        add(said.get(--i).base(), NOTHING);
      } else if (j > 0 && costs[i][j] == costs[i][j - 1] + GAP) {
        add(NOTHING, heard.get(--j).base());
      } else {
        add(said.get(--i).base(), heard.get(--j).base());
        add(String.valueOf(said.get(i).tone()), String.valueOf(heard.get(j).tone()));
      }
    }
  }

  private static int difference(Syllable said, Syllable heard) {
    if (said.base().equals(heard.base())) {
      return 0;
    }
    SyllableParts first = SyllableParts.of(said).orElseThrow();
    SyllableParts second = SyllableParts.of(heard).orElseThrow();
    return first.initial().equals(second.initial()) || first.fin().equals(second.fin()) ? 2 : 4;
  }

  private void add(String said, String heard) {
    counts.computeIfAbsent(said, unused -> new TreeMap<>()).merge(heard, 1, Integer::sum);
  }

  private List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "# A tone or a syllable that was said, then how often each was written for it; - is none.");
    lines.add("# Made by: benchmarks/run confusions");
    counts.forEach(
        (said, row) -> {
          StringBuilder line = new StringBuilder(said);
          row.forEach((heard, count) -> line.append(' ').append(heard).append(':').append(count));
          lines.add(line.toString());
        });
    return lines;
  }
}

package org.tingwen.indexer.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tingwen.indexer.analysis.Analysis;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.indexer.story.PlacedWord;
import org.tingwen.recognizer.transcript.Alternative;

/**
 * A text's lattice, with the way back to the text.
 *
 * @param written the sound of each written arc
 */
public record SoundedText(SoundLattice lattice, List<Sound> written) {
  /** A less likely alternative changes no decision, and takes room. */
  private static final double MIN_POSTERIOR = 0.005;

  /** The timed words, if there are any, give confidences and perhaps alternatives. */
  public static SoundedText of(
      String text,
      Analysis analysis,
      List<PlacedWord> timed,
      boolean alternatives,
      MandarinAnalyzer analyzer) {
    float[] confidences = new float[text.length()];
    Arrays.fill(confidences, 1);
    for (PlacedWord word : timed) {
      Arrays.fill(confidences, word.start(), word.end(), (float) word.word().confidence());
    }
    LatticeBuilder builder = new LatticeBuilder();
    List<Sound> written = new ArrayList<>(text.length());
    for (SoundedWord word : SoundedWord.allOf(text, analysis, analyzer.mandarin())) {
      builder.write(word, sound -> confidences[sound.start()]);
      written.addAll(word.sounds());
    }
    if (alternatives) {
      addAlternatives(timed, written, analyzer, builder);
    }
    return new SoundedText(builder.build(), written);
  }

  private static void addAlternatives(
      List<PlacedWord> timed,
      List<Sound> written,
      MandarinAnalyzer analyzer,
      LatticeBuilder builder) {
    int to = 0;
    for (PlacedWord word : timed) {
      int from = to;
      while (to < written.size() && written.get(to).start() < word.end()) {
        to++;
      }
      for (Alternative other : word.word().alternatives()) {
        if (other.posterior() >= MIN_POSTERIOR) {
          Analysis analysis = analyzer.analyze(other.text());
          List<SoundedWord> words = SoundedWord.allOf(other.text(), analysis, analyzer.mandarin());
          builder.alternative(from, to, words, other.posterior());
        }
      }
    }
  }
}

package org.tingwen.trainer.ladder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.engine.RecognizerOptions;
import org.tingwen.recognizer.engine.Recognizers;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.gaussian.Recipe.Method;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.trainer.corpus.DevSet;
import org.tingwen.trainer.corpus.SpeechClip;
import org.tingwen.trainer.stage.Rung;

/**
 * Measures each step of the Gaussian system beside what its paper reports: first those of CUHTK's
 * Mandarin system of 2004, then those of LIMSI's broadcast system of 1998.
 */
final class PaperTable {
  /** What a system heard of the clips as they are, and through a telephone line. */
  private record Hearings(DevSet.Hearing wide, DevSet.Hearing telephone) {}

  /** A paper's error rates before a step and after it. */
  private record Reported(double before, double after) {}

  private final Comparison comparison;
  private final IOFunction<Rung, Path> stages;
  private final Path scratch;
  private final Consumer<String> log;
  private final List<SpeechClip> telephoneClips;
  private final StringBuilder table = new StringBuilder();

  PaperTable(
      Comparison comparison, IOFunction<Rung, Path> stages, Path scratch, Consumer<String> log)
      throws IOException {
    this.comparison = comparison;
    this.stages = stages;
    this.scratch = scratch;
    this.log = log;
    telephoneClips = TelephoneClips.of(comparison.clips(), scratch.resolve("telephone"));
  }

  /** In Markdown. A gain is the share of all errors that a step removes. */
  String make() throws IOException {
    header();
    Recipe recipe = Recipe.ONE_STEP;
    Hearings last = row("PLP, normalized by utterance", null, hear(Rung.PLP, recipe, false), null);
    last = row("+ normalization by speaker", last, hear(Rung.PLP, recipe), null);
    last = row("+ VTLN", last, hear(Rung.VTLN, recipe), new Reported(47.0, 43.2));
    last = row("+ HLDA", last, hear(Rung.HLDA, recipe), new Reported(43.2, 42.0));
    Hearings pitch = row("+ pitch", last, hear(Rung.PITCH, recipe), new Reported(42.0, 41.6));
    last =
        row(
            "+ Gaussianisation",
            pitch,
            hear(Rung.GAUSSIANISATION, recipe),
            new Reported(35.8, 34.6));
    row("That combined with the system before", last, combined(last, pitch), null);
    recipe = recipe.withSteps(2).with(Method.CONSTRAINED_MLLR);
    last =
        row("+ SAT with constrained MLLR", last, hear(Rung.SAT, recipe), new Reported(34.6, 33.8));
    Hearings mpe = row("+ MPE", last, hear(Rung.MPE, recipe), new Reported(41.6, 38.2));
    last = row("+ SPAM", mpe, hear(Rung.SPAM, recipe), new Reported(33.8, 33.2));
    recipe = recipe.with(Method.CONSENSUS);
    last = row("+ confusion network decoding", last, hear(Rung.SPAM, recipe), null);
    row("That combined with the MPE system", last, combined(last, mpe), new Reported(33.2, 32.8));
    last = row("+ triphones across words", last, hear(Rung.TRIPHONES, recipe), null);
    last = row("+ MAP for sex and band", last, hear(Rung.MAP, recipe), null);
    Recipe withMllr = recipe.with(Method.MLLR_OF_MEANS).with(Method.MLLR_OF_VARIANCES);
    row(
        "That with MLLR of means and variances",
        last,
        hear(Rung.MAP, withMllr),
        new Reported(18.3, 14.2));
    row("+ a third step", last, hear(Rung.MAP, recipe.withSteps(3)), new Reported(14.2, 13.7));
    PathUtils.deleteDirectory(scratch);
    return table.toString();
  }

  private Hearings hear(Rung rung, Recipe recipe) throws IOException {
    return hear(rung, recipe, true);
  }

  private Hearings hear(Rung rung, Recipe recipe, boolean bySpeaker) throws IOException {
    ModelFolder stage = ModelFolder.at(stages.apply(rung));
    stage.copyTo(scratch, ModelFolder.LANGUAGE_PARTS);
    stage.copyTo(scratch, List.of(ModelFolder.PARTITIONER));
    GaussianModel model = stage.read(ModelFolder.GAUSSIAN, GaussianModel::parse);
    AtomicFiles.write(scratch.resolve(ModelFolder.GAUSSIAN), model.withRecipe(recipe).toBytes());
    try (Recognizer recognizer =
        Recognizers.load(scratch, RecognizerOptions.defaults().withAdaptation(bySpeaker))) {
      DevSet.Hearing ofCopies = new DevSet(telephoneClips).hear(recognizer);
      List<SpeechClip> clips = comparison.clips();
      Map<SpeechClip, Transcript> byOriginal =
          IntStream.range(0, clips.size())
              .boxed()
              .collect(Collectors.toMap(clips::get, i -> ofCopies.of(telephoneClips.get(i))));
      return new Hearings(
          new DevSet(clips).hear(recognizer),
          new DevSet.Hearing(byOriginal, ofCopies.processorSeconds()));
    }
  }

  private static Hearings combined(Hearings first, Hearings second) {
    return new Hearings(
        first.wide.combinedWith(second.wide), first.telephone.combinedWith(second.telephone));
  }

  private void header() {
    List<String> cells = new ArrayList<>(List.of("Step"));
    for (String band : List.of("", ", telephone")) {
      comparison.columns().forEach(column -> cells.add(column.name() + band));
      cells.add("Gain, %" + band);
    }
    cells.addAll(List.of("Paper's gain, %", "Real-time factor"));
    line(cells);
    line(Collections.nCopies(cells.size(), "---"));
  }

  private Hearings row(
      String step, @Nullable Hearings before, Hearings after, @Nullable Reported paper) {
    List<String> cells = new ArrayList<>(List.of(step));
    for (Function<Hearings, DevSet.Hearing> band :
        List.<Function<Hearings, DevSet.Hearing>>of(Hearings::wide, Hearings::telephone)) {
      for (Comparison.Column column : comparison.columns()) {
        cells.add(
            String.format(
                Locale.ROOT,
                "%.1f",
                band.apply(after).rates(column.includes()).characterPercent()));
      }
      cells.add(before == null ? "" : gain(errors(band.apply(before)), errors(band.apply(after))));
    }
    cells.add(paper == null ? "" : gain(paper.before, paper.after));
    cells.add(String.format(Locale.ROOT, "%.3f", after.wide.realTimeFactor()));
    line(cells);
    return after;
  }

  private static double errors(DevSet.Hearing hearing) {
    return hearing.rates(clip -> true).characterPercent();
  }

  private static String gain(double before, double after) {
    return before == 0 ? "" : String.format(Locale.ROOT, "%.1f", 100 * (1 - after / before));
  }

  private void line(List<String> cells) {
    String line = "| " + String.join(" | ", cells) + " |";
    log.accept(line);
    table.append(line).append('\n');
  }
}

package org.tingwen.trainer.stage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tingwen.recognizer.frontend.FrontEnd;
import org.tingwen.recognizer.gaussian.Densities;
import org.tingwen.recognizer.gaussian.GaussianModel;
import org.tingwen.recognizer.gaussian.Recipe;
import org.tingwen.recognizer.language.LanguageParts;
import org.tingwen.recognizer.store.AtomicFiles;
import org.tingwen.recognizer.store.ModelFolder;
import org.tingwen.trainer.corpus.AlignedExample;
import org.tingwen.trainer.corpus.Example;
import org.tingwen.trainer.gaussian.AlignedCorpus;
import org.tingwen.trainer.gaussian.FeatureStore;
import org.tingwen.trainer.gaussian.GaussianTrainer;
import org.tingwen.trainer.mpe.LatticeStore;
import org.tingwen.trainer.mpe.MpeTrainer;

/**
 * What stages share. Alignments, the features of speaker adaptive training and the lattices are
 * kept in the folder of the stage that made them.
 */
public final class Workbench {
  private static final String ALIGNMENTS = "alignments.bin";

  private final Path work;
  private final List<Example> examples;
  private final ModelFolder language;
  private final FeatureStore scratch;
  private final Consumer<String> log;

  /** Stages overwrite whatever the store holds. */
  public Workbench(
      Path work,
      List<Example> examples,
      ModelFolder language,
      FeatureStore scratch,
      Consumer<String> log) {
    this.work = work;
    this.examples = examples;
    this.language = language;
    this.scratch = scratch;
    this.log = log;
  }

  Consumer<String> log() {
    return log;
  }

  FeatureStore scratch() {
    return scratch;
  }

  /** Aligns the speech for all stages before SAT, so that they differ only in their features. */
  void alignBy(GaussianModel model) throws IOException {
    keepAlignments(Rung.PLP, GaussianTrainer.aligned(model, examples));
  }

  List<List<AlignedExample>> sides() throws IOException {
    return sides(Rung.PLP);
  }

  /** The speech through a front end. It holds until the next is asked for. */
  AlignedCorpus through(FrontEnd frontEnd) throws IOException {
    var corpus = new AlignedCorpus(sides(), scratch);
    corpus.extract(frontEnd);
    return corpus;
  }

  /** A model for a front end, with trees of its own, by maximum likelihood. */
  GaussianModel modelFor(FrontEnd frontEnd) throws IOException {
    return modelFor(frontEnd, through(frontEnd));
  }

  /** The same, when the speech has been through the front end. */
  GaussianModel modelFor(FrontEnd frontEnd, AlignedCorpus corpus) throws IOException {
    Densities densities =
        GaussianTrainer.tied(corpus, frontEnd.dimensions(), GaussianTrainer.RICHNESS);
    return new GaussianModel(frontEnd, densities, null, Recipe.ONE_STEP);
  }

  FeatureStore adaptedFeatures() {
    return new FeatureStore(folder(Rung.SAT).resolve("features"));
  }

  /** The speech as SAT left it, each side under its own transform. */
  AlignedCorpus adapted() throws IOException {
    return new AlignedCorpus(sides(Rung.SAT), adaptedFeatures());
  }

  /** For the adapted speech. Any lattices that it lacks are made by a model's search. */
  MpeTrainer mpe(GaussianModel model) throws IOException {
    AlignedCorpus corpus = adapted();
    var lattices = new LatticeStore(folder(Rung.SAT).resolve("lattices"));
    lattices.fill(corpus, model.search(), LanguageParts.read(language));
    return new MpeTrainer(corpus, lattices, log);
  }

  void keepAlignments(Rung rung, List<AlignedExample> aligned) throws IOException {
    AtomicFiles.write(folder(rung).resolve(ALIGNMENTS), AlignedExample.toBytes(aligned));
  }

  private List<List<AlignedExample>> sides(Rung rung) throws IOException {
    return AlignedCorpus.sidesOf(
        ModelFolder.at(folder(rung))
            .read(ALIGNMENTS, bytes -> AlignedExample.parse(bytes, examples)));
  }

  private Path folder(Rung rung) {
    return work.resolve(rung.folderName());
  }
}

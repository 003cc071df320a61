package org.tingwen.trainer.stage;

import java.util.Locale;
import java.util.function.Supplier;

/** The stages in their order. The first may start from any Gaussian model. */
public enum Rung {
  PLP(PlpStage::new),
  VTLN(VtlnStage::new),
  HLDA(HldaStage::new),
  PITCH(PitchStage::new),
  GAUSSIANISATION(GaussianisationStage::new),
  SAT(SatStage::new),
  MPE(MpeStage::new),
  SPAM(SpamStage::new),
  TRIPHONES(TriphoneStage::new),
  MAP(MapStage::new);

  public static final Rung TOP = MAP;

  @SuppressWarnings("ImmutableEnumChecker") // a constructor
  private final Supplier<Stage> stage;

  Rung(Supplier<Stage> stage) {
    this.stage = stage;
  }

  public Stage stage() {
    return stage.get();
  }

  /** That of its folder. */
  public String folderName() {
    return name().toLowerCase(Locale.ROOT);
  }
}

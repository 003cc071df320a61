package org.tingwen.recognizer.ctc;

/**
 * What adaptation adds to the log probability of some text. Immutable: each stands for one text,
 * and gives the bias of any longer one.
 */
interface Bias {
  /** For a model that has not been adapted. */
  Bias NONE =
      new Bias() {
        @Override
        public Bias after(String text) {
          return this;
        }

        @Override
        public double earned() {
          return 0;
        }

        @Override
        public double advance() {
          return 0;
        }
      };

  Bias after(String text);

  /** What the text gets if it ends here. */
  double earned();

  /** What it is lent for a word that it has begun, so that it stays in the beam to finish it. */
  double advance();
}

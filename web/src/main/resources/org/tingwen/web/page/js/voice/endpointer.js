/** A root-mean-square level below this is never speech. */
const QUIETEST_SPEECH = 0.005;
/** Sound this far below the loudest so far counts as a pause, so that a hum does not hold it up. */
const PAUSE_RATIO = 0.1;
/** Less sound than this is a click or a cough. */
const LEAST_SPEECH_SECONDS = 0.3;
const FINAL_PAUSE_SECONDS = 1.5;
const PATIENCE_SECONDS = 10;

/** Tells from the level of the sound when the speaker has finished, or is not going to start. */
export class Endpointer {
  #loudest = 0;
  #speechSeconds = 0;
  #pauseSeconds = 0;

  /**
   * @param {number} level the root mean square of the next stretch of sound
   * @param {number} seconds its length
   */
  hear(level, seconds) {
    this.#loudest = Math.max(this.#loudest, level);
    if (level >= Math.max(QUIETEST_SPEECH, PAUSE_RATIO * this.#loudest)) {
      this.#speechSeconds += seconds;
      this.#pauseSeconds = 0;
    } else {
      this.#pauseSeconds += seconds;
    }
  }

  get finished() {
    const spoke = this.#speechSeconds >= LEAST_SPEECH_SECONDS;
    return this.#pauseSeconds >= (spoke ? FINAL_PAUSE_SECONDS : PATIENCE_SECONDS);
  }
}

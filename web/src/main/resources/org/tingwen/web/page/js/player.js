/** @import { Hit } from "./api.js" */

import { audioUrl, whyNoAudio } from "./api.js";
import { find, setPressed } from "./dom.js";
import { clock, messages } from "./messages.js";

/** Playing starts this long before the match, so that the ear has something to go on. */
const LEAD_IN_SECONDS = 1.5;

/** The bar at the foot of the page. Fires `change` whenever it starts or stops playing. */
export class Player extends EventTarget {
  #audio = new Audio();
  #bar = find("#player", HTMLElement);
  #toggle = find("#player-toggle", HTMLButtonElement);
  #position = find("#player-position", HTMLInputElement);
  #time = find("#player-time", HTMLElement);
  #problem = find("#player-problem", HTMLElement);
  /** @type {Hit | null} */
  #hit = null;

  constructor() {
    super();
    this.#bar.append(this.#audio);
    this.#toggle.addEventListener("click", () =>
      this.#audio.paused ? this.#resume() : this.pause(),
    );
    this.#position.addEventListener("input", () => {
      this.#audio.currentTime = this.#position.valueAsNumber;
    });
    for (const type of ["timeupdate", "durationchange", "emptied"]) {
      this.#audio.addEventListener(type, () => this.#showPosition());
    }
    for (const type of ["play", "pause", "emptied"]) {
      this.#audio.addEventListener(type, () => {
        setPressed(this.#toggle, !this.#audio.paused);
        this.dispatchEvent(new Event("change"));
      });
    }
    this.#audio.addEventListener("error", () => this.#explainFailure());
  }

  /**
   * Plays from just before the hit's passage, or pauses or resumes it if it is the current one.
   * @param {Hit} hit
   */
  toggle(hit) {
    if (this.isPlaying(hit)) {
      this.pause();
      return;
    }
    if (!this.#isCurrent(hit) || this.#audio.ended || this.#audio.error) {
      this.#hit = hit;
      find("#player-title", HTMLElement).textContent = hit.title || hit.id;
      this.#problem.textContent = "";
      this.#bar.hidden = false;
      const from = Math.max(0, (hit.start ?? 0) - LEAD_IN_SECONDS);
      this.#audio.src = `${audioUrl(hit.id)}#t=${from.toFixed(2)}`;
    }
    this.#resume();
  }

  pause() {
    this.#audio.pause();
  }

  /** @param {Hit} hit */
  isPlaying(hit) {
    return this.#isCurrent(hit) && !this.#audio.paused;
  }

  /** @param {Hit} hit */
  #isCurrent(hit) {
    return this.#hit?.id === hit.id && this.#hit.start === hit.start;
  }

  #resume() {
    // The promise also rejects when another hit takes over; real failures raise the error event.
    this.#audio.play().catch(() => {});
  }

  #showPosition() {
    const { currentTime, duration } = this.#audio;
    const length = Number.isFinite(duration) ? duration : 0;
    this.#position.max = String(Math.floor(length));
    this.#position.value = String(Math.floor(currentTime));
    this.#time.textContent = `${clock(currentTime)} / ${clock(length)}`;
    this.#position.setAttribute("aria-valuetext", this.#time.textContent);
  }

  async #explainFailure() {
    this.pause();
    const hit = this.#hit;
    const reason = hit && (await whyNoAudio(hit.id));
    if (hit === this.#hit) {
      this.#problem.textContent = reason ?? messages.unplayable;
    }
  }
}

import { find, setPressed } from "../dom.js";
import { messages } from "../messages.js";
import { showProblem, showStatus } from "../notices.js";
import { record } from "./recorder.js";

const METER_BARS = 160;
const METER_RANGE_DECIBELS = 55;

/** The two ways to give a spoken query: the microphone and a file. */
export class VoiceInput {
  #speak = find("#speak", HTMLButtonElement);
  #panel = find("#listening", HTMLElement);
  #meter = find("#level", HTMLElement);
  /** @type {{stop: AbortController, wanted: boolean} | null} */
  #take = null;
  #handlers;

  /** @param {{onRecording: () => void, onAudio: (audio: Blob) => void}} handlers */
  constructor(handlers) {
    this.#handlers = handlers;
    this.#speak.addEventListener("click", () =>
      this.#take ? this.#take.stop.abort() : this.#listen(),
    );
    find("#cancel", HTMLButtonElement).addEventListener("click", () => {
      this.cancel();
      this.#speak.focus();
    });
    document.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        this.cancel();
      }
    });

    const chooser = find("#audio-file", HTMLInputElement);
    for (const button of ["#upload", "#upload-instead"]) {
      find(button, HTMLButtonElement).addEventListener("click", () => chooser.click());
    }
    chooser.addEventListener("change", () => {
      const file = chooser.files?.[0];
      chooser.value = ""; // so that choosing the same file again counts as a change
      if (file) {
        handlers.onAudio(file);
      }
    });
  }

  /** Drops the recording under way, if there is one. */
  cancel() {
    if (this.#take) {
      this.#take.wanted = false;
      this.#take.stop.abort();
      this.#rest();
    }
  }

  async #listen() {
    this.#handlers.onRecording();
    const take = { stop: new AbortController(), wanted: true };
    this.#take = take;
    setPressed(this.#speak, true);
    showStatus(messages.awaitingMicrophone);
    try {
      const audio = await record(take.stop.signal, (level) => this.#showLevel(level));
      if (take.wanted) {
        this.#rest();
        if (audio) {
          this.#handlers.onAudio(audio);
        }
      }
    } catch (failure) {
      if (take.wanted) {
        this.#rest();
        showProblem(failure, { offerUpload: true });
      }
    }
  }

  #rest() {
    this.#take = null;
    this.#panel.hidden = true;
    setPressed(this.#speak, false);
    showStatus("");
  }

  /** @param {number} level */
  #showLevel(level) {
    const newBar = () => document.createElement("span");
    if (this.#panel.hidden) {
      this.#meter.replaceChildren(...Array.from({ length: METER_BARS }, newBar));
      this.#panel.hidden = false;
      showStatus(messages.listening);
    }
    const height = Math.max(0, 1 + (20 * Math.log10(level)) / METER_RANGE_DECIBELS);
    const bar = newBar();
    bar.style.setProperty("--level", height.toFixed(2));
    this.#meter.firstElementChild?.remove();
    this.#meter.append(bar);
  }
}

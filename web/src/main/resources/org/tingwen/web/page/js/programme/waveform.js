/** @import { Span, Story } from "../types.js" */

import { find, make } from "../dom.js";

const BAR_PITCH_PIXELS = 4;
/** A pointer that moves less than this has tapped, not dragged. */
const DRAG_PIXELS = 6;

/** A story's sound as a picture, with its matches, its speakers and the selection. */
export class Waveform {
  #box = find("#waveform", HTMLElement);
  #selection = find("#wave-selection", HTMLElement);
  /** @type {number[]} */
  #peaks = [];
  #start = 0;
  #length = 1;

  /** @param {{onSeek: (seconds: number) => void, onSelect: (span: Span) => void}} handlers */
  constructor({ onSeek, onSelect }) {
    let downAt = 0;
    let dragged = false;
    this.#box.addEventListener("pointerdown", ({ pointerId, clientX }) => {
      this.#box.setPointerCapture(pointerId);
      downAt = clientX;
      dragged = false;
    });
    this.#box.addEventListener("pointermove", ({ pointerId, clientX }) => {
      if (this.#box.hasPointerCapture(pointerId)) {
        dragged ||= Math.abs(clientX - downAt) >= DRAG_PIXELS;
        if (dragged) {
          const start = this.#timeAt(Math.min(downAt, clientX));
          onSelect({ start, end: this.#timeAt(Math.max(downAt, clientX)) });
        }
      }
    });
    this.#box.addEventListener("click", ({ clientX }) => dragged || onSeek(this.#timeAt(clientX)));
    new ResizeObserver(() => this.#draw()).observe(this.#box);
  }

  /** @param {Story} story @param {Span[]} matches */
  show(story, matches) {
    this.#start = story.start ?? 0;
    this.#length = (story.end ?? 0) - this.#start || 1;
    const marks = matches.map((match) => this.#place(make("span", { className: "match" }), match));
    const turns = story.turns.map((turn) =>
      this.#place(make("span", { className: `turn ${voiceClass(turn.speaker)}` }), turn),
    );
    find("#wave-marks", HTMLElement).replaceChildren(...marks, ...turns);
  }

  /** @param {number[]} peaks */
  showPeaks(peaks) {
    this.#peaks = peaks;
    this.#draw();
  }

  /** @param {number} seconds */
  showTime(seconds) {
    this.#box.style.setProperty("--played", `${this.#percentAt(seconds)}%`);
  }

  /** @param {Span | null} span */
  showSelection(span) {
    this.#selection.hidden = !span;
    if (span) {
      this.#place(this.#selection, span);
    }
  }

  #draw() {
    const count = Math.max(1, Math.floor(this.#box.clientWidth / BAR_PITCH_PIXELS));
    const perBar = this.#peaks.length / count;
    const loudest = Math.max(0.01, ...this.#peaks);
    const bars = Array.from({ length: count }, (_, i) => {
      const own = this.#peaks.slice(Math.floor(i * perBar), Math.ceil((i + 1) * perBar));
      const half = Math.max(0, ...own) / loudest / 2;
      return `M${(i + 0.5) / count} ${0.5 - half}v${2 * half + 0.001}`;
    });
    for (const path of this.#box.querySelectorAll("path")) {
      path.setAttribute("d", bars.join(""));
    }
  }

  /** @param {HTMLElement} element @param {Span} span */
  #place(element, { start, end }) {
    element.style.left = `${this.#percentAt(start)}%`;
    element.style.width = `${this.#percentAt(end) - this.#percentAt(start)}%`;
    return element;
  }

  /** @param {number} seconds */
  #percentAt(seconds) {
    return 100 * Math.max(0, Math.min(1, (seconds - this.#start) / this.#length));
  }

  /** @param {number} x */
  #timeAt(x) {
    const { left, width } = this.#box.getBoundingClientRect();
    return this.#start + this.#length * Math.max(0, Math.min(1, (x - left) / width));
  }
}

/** The class that gives a speaker a colour, the same in every story. @param {string} speaker a label, such as S1 */
export function voiceClass(speaker) {
  const sum = [...speaker].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return `voice-${sum % 3}`;
}

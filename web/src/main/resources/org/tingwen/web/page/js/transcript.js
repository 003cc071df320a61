/** @import { Story, Turn, Word } from "./api.js" */

import { find, make } from "./dom.js";
import { clock, messages } from "./messages.js";
import { marked } from "./story-text.js";
import { voiceClass } from "./waveform.js";

/** A word with less confidence than this is dimmed. */
const DOUBTFUL = 0.6;
/** Someone who scrolls is reading elsewhere, and is left alone for this long. */
const READING_MILLISECONDS = 4000;
/** An audio element may report a time a little before the one it was sent to. */
const SLACK_SECONDS = 0.005;

/** @typedef {{from: number, to: number}} WordRange places in the story's words; `to` is left out */

/** A story's text, whose words can be tapped, selected and followed as they are spoken. */
export class Transcript {
  #box = find("#transcript", HTMLElement);
  /** @type {Word[]} */
  #words = [];
  /** @type {HTMLElement[]} */
  #spans = [];
  #current = -1;
  #scrolledAt = -Infinity;

  /** @param {{onWord: (place: number) => void, onSelect: (range: WordRange) => void}} handlers */
  constructor({ onWord, onSelect }) {
    this.#box.addEventListener("click", ({ target }) => {
      const place = this.#spans.findIndex(
        (span) => target instanceof Node && span.contains(target),
      );
      if (place >= 0 && !this.#selectedWords()) {
        onWord(place);
      }
    });
    document.addEventListener("selectionchange", () => {
      const range = this.#selectedWords();
      if (range) {
        onSelect(range);
      }
    });
    for (const type of ["wheel", "touchmove"]) {
      window.addEventListener(type, () => this.#noteScrolling(), { passive: true });
    }
  }

  /** @param {Story} story */
  show(story) {
    const { text, words, highlights, turns } = story;
    this.#words = words;
    this.#current = -1;
    this.#spans = words.map((word) => wordSpan(story, word));
    let paragraph = make("p", { lang: "zh" });
    /** @type {HTMLElement[]} */
    const blocks = [];
    /** @type {Turn | undefined} */
    let speaking;
    let done = 0;
    words.forEach((word, place) => {
      paragraph.append(marked(text, highlights, done, word.offset));
      const turn = turns.filter(({ start }) => start <= (word.start + word.end) / 2).at(-1);
      if (turn && turn !== speaking) {
        blocks.push(paragraph, turnHeading(story, turn));
        paragraph = make("p", { lang: "zh" });
        speaking = turn;
      }
      paragraph.append(this.#spans[place] ?? "");
      done = word.offset + word.text.length;
    });
    paragraph.append(marked(text, highlights, done));
    this.#box.replaceChildren(...[...blocks, paragraph].filter((block) => block.textContent));
  }

  /** The place of the word that was begun last by this time, or -1. @param {number} seconds */
  wordAt(seconds) {
    const next = this.#words.findIndex((word) => word.start > seconds + SLACK_SECONDS);
    return (next < 0 ? this.#words.length : next) - 1;
  }

  /** @param {number} seconds @param {boolean} follow whether to keep the word in view */
  showTime(seconds, follow) {
    const place = this.wordAt(seconds);
    if (place === this.#current) {
      return;
    }
    this.#spans[this.#current]?.removeAttribute("aria-current");
    this.#current = place;
    this.#spans[place]?.setAttribute("aria-current", "true");
    if (follow && performance.now() - this.#scrolledAt > READING_MILLISECONDS) {
      this.#spans[place]?.scrollIntoView({ block: "nearest" });
    }
  }

  /** @param {WordRange | null} range */
  showSelection(range) {
    this.#spans.forEach((span, place) => {
      span.classList.toggle("selected", range !== null && place >= range.from && place < range.to);
    });
  }

  /** @param {WordRange} range */
  spansOf({ from, to }) {
    return this.#spans.slice(from, to);
  }

  #noteScrolling() {
    this.#scrolledAt = performance.now();
  }

  /** @returns {WordRange | null} */
  #selectedWords() {
    const selection = getSelection();
    if (!selection || selection.isCollapsed || !this.#box.contains(selection.anchorNode)) {
      return null;
    }
    const range = selection.getRangeAt(0);
    const places = this.#spans.flatMap((span, place) => (overlaps(range, span) ? [place] : []));
    const [from, last] = [places[0], places.at(-1)];
    return from === undefined || last === undefined ? null : { from, to: last + 1 };
  }
}

/** Whether a range holds any of an element's text, and does not merely touch it.
 * @param {Range} range @param {HTMLElement} element */
function overlaps(range, element) {
  if (!range.intersectsNode(element)) {
    return false;
  }
  const shared = range.cloneRange();
  if (!element.contains(range.startContainer)) {
    shared.setStartBefore(element);
  }
  if (!element.contains(range.endContainer)) {
    shared.setEndAfter(element);
  }
  return String(shared) !== "";
}

/** @param {Story} story @param {Word} word */
function wordSpan({ text, highlights }, word) {
  const look =
    word.confidence < DOUBTFUL
      ? { className: "word doubtful", title: messages.doubtful }
      : { className: "word" };
  return make("span", look, marked(text, highlights, word.offset, word.offset + word.text.length));
}

/** @param {Story} story @param {Turn} turn */
function turnHeading(story, { speaker, band, start }) {
  const parts = [
    messages.speaker(speaker),
    band === "telephone" && messages.telephone,
    clock(start),
  ];
  return make("h3", { className: voiceClass(story, speaker) }, parts.filter(Boolean).join(" · "));
}

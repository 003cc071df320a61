/** @import { Chapter, Entry } from "./chapter.js" */

import { find } from "../dom.js";

/** Someone who scrolls is reading elsewhere, and is left alone for this long. */
const READING_MILLISECONDS = 4000;
/** A media element may report a time a little before the one it was sent to, and addresses round theirs. */
const SLACK_SECONDS = 0.006;

/** A programme's text, whose words can be tapped, selected and followed as they are spoken. */
export class Transcript {
  #box = find("#transcript", HTMLElement);
  /** @type {Chapter[]} */
  #chapters = [];
  /** @type {Entry | undefined} */
  #current;
  /** @type {Entry[]} */
  #marked = [];
  #scrolledAt = -Infinity;

  /** @param {{onWord: (entry: Entry) => void, onSelect: (entries: Entry[]) => void}} handlers */
  constructor({ onWord, onSelect }) {
    this.#box.addEventListener("click", ({ target }) => {
      const span = target instanceof Element ? target.closest(".word") : null;
      const chapter = this.#chapters.find(({ element }) => element.contains(span));
      const entry = chapter?.entries.find((candidate) => candidate.span === span);
      if (entry && this.selectedByBrowser().length === 0) {
        onWord(entry);
      }
    });
    document.addEventListener("selectionchange", () => {
      const entries = this.selectedByBrowser();
      if (entries.length > 0) {
        onSelect(entries);
      }
    });
    for (const type of ["wheel", "touchmove"]) {
      window.addEventListener(type, () => this.#noteScrolling(), { passive: true });
    }
    window.addEventListener(
      "keydown",
      ({ key }) => /^(Page|Arrow(Up|Down)|Home|End)/.test(key) && this.#noteScrolling(),
    );
    // Dragging the scroll bar raises none of those.
    window.addEventListener(
      "pointerdown",
      ({ target }) => target === document.documentElement && this.#noteScrolling(),
    );
  }

  /** @param {Chapter[]} chapters */
  show(chapters) {
    this.#chapters = chapters;
    this.#current = undefined;
    this.#scrolledAt = -Infinity;
    this.#box.replaceChildren(...chapters.map(({ element }) => element));
  }

  /** All the words that have come, in order. */
  get entries() {
    return this.#chapters.flatMap(({ entries }) => entries);
  }

  /** The word of a chapter that was begun last by this time. @param {Chapter} chapter @param {number} seconds */
  static wordAt({ entries }, seconds) {
    const next = entries.findIndex(({ word }) => word.start > seconds + SLACK_SECONDS);
    return entries[(next < 0 ? entries.length : next) - 1];
  }

  /** @param {Entry | undefined} entry the word being spoken @param {boolean} follow whether to keep it in view */
  showCurrent(entry, follow) {
    if (entry === this.#current) {
      return;
    }
    this.#current?.span.removeAttribute("aria-current");
    this.#current = entry;
    entry?.span.setAttribute("aria-current", "true");
    if (follow && performance.now() - this.#scrolledAt > READING_MILLISECONDS) {
      entry?.span.scrollIntoView({ block: "nearest" });
    }
  }

  /** Brings something into view, unless it is there. @param {Element} element @param {"start" | "center"} block */
  reveal(element, block) {
    this.#scrolledAt = -Infinity;
    const { top } = element.getBoundingClientRect();
    const margins = getComputedStyle(document.documentElement);
    if (
      top < parseFloat(margins.scrollPaddingTop) ||
      top > innerHeight - parseFloat(margins.scrollPaddingBottom) - 32
    ) {
      element.scrollIntoView({ block });
      // The stories around it get their true heights only once they are drawn.
      requestAnimationFrame(() => requestAnimationFrame(() => element.scrollIntoView({ block })));
    }
  }

  /** @param {Entry[]} entries */
  showSelection(entries) {
    for (const { span } of this.#marked) {
      span.classList.remove("selected");
    }
    for (const { span } of entries) {
      span.classList.add("selected");
    }
    this.#marked = entries;
  }

  /** The words in the browser's own selection. @returns {Entry[]} */
  selectedByBrowser() {
    const selection = getSelection();
    if (!selection || selection.isCollapsed || !this.#box.contains(selection.anchorNode)) {
      return [];
    }
    const range = selection.getRangeAt(0);
    const touched = this.#chapters
      .filter(({ element }) => range.intersectsNode(element))
      .flatMap(({ entries }) => entries.filter(({ span }) => range.intersectsNode(span)));
    // A number's first words are empty, and go with its last.
    const held = touched.filter(
      ({ span }, i) => (i > 0 && i < touched.length - 1) || overlaps(range, span),
    );
    const first = held[0];
    const before =
      this.#chapters.find(({ story }) => story === first?.story)?.entries.slice(0, first?.place) ??
      [];
    for (let entry = before.pop(); entry?.word.readable === ""; entry = before.pop()) {
      held.unshift(entry);
    }
    return held;
  }

  #noteScrolling() {
    this.#scrolledAt = performance.now();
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

/** @import { Correction, Outline, Span, Story, Turn, Word } from "../types.js" */

import { iconButton, make } from "../dom.js";
import { clock, messages } from "../messages.js";
import { automaticMark, marked, titleOf } from "../story-text.js";
import { matchesAmong } from "./matches.js";
import { voiceClass } from "./waveform.js";

/** A word with less confidence than this is dimmed. */
const DOUBTFUL = 0.6;

/**
 * @typedef {object} Entry a word on the page
 * @property {Story} story
 * @property {number} place in the story's words
 * @property {Word} word
 * @property {string} speaker empty if that is not known
 * @property {HTMLElement} span
 */

/**
 * @typedef {object} ChapterActions
 * @property {(speaker: string) => string} nameOf
 * @property {(story: Story) => void} renameStory
 * @property {(speaker: string) => void} renameSpeaker
 * @property {(story: Story, correction: Correction) => void} undo
 */

/** One story of a transcript. Until its words have come, it only keeps room for them. */
export class Chapter {
  element = make("section", { className: "chapter pending" });
  /** @type {Story | null} */
  story = null;
  /** @type {Entry[]} */
  entries = [];
  /** @type {Span[]} when each is spoken */
  matches = [];
  #until;
  #titled;
  #actions;

  /**
   * @param {Outline} outline
   * @param {number} until where the next story takes over the words that the two share
   * @param {boolean} titled whether it is one of several
   * @param {ChapterActions} actions
   */
  constructor(outline, until, titled, actions) {
    this.outline = outline;
    this.#until = until;
    this.#titled = titled;
    this.#actions = actions;
    this.element.style.setProperty("--characters", String(outline.characters));
  }

  /** @param {Story} story @param {string} query whose matches it has marked */
  show(story, query) {
    this.story = story;
    this.outline.label = titleOf(story);
    this.entries = [];
    const blocks = this.#titled ? [this.#title(story)] : [];
    this.element.replaceChildren(...blocks, ...this.#paragraphs(story));
    this.element.classList.remove("pending");
    this.matches = matchesAmong(story.highlights, query).flatMap(({ start, end }) => {
      const own = this.entries.filter(
        ({ word }) => word.offset < end && word.offset + word.text.length > start,
      );
      return spanOf(own) ?? [];
    });
  }

  /** @param {string} message why the words did not come */
  showFailure(message) {
    this.element.replaceChildren(make("p", { className: "problem" }, message));
  }

  /** @param {Story} story */
  #title(story) {
    const start = make("span", { className: "start" }, clock(this.outline.start));
    const title = make("h3", { lang: "zh" }, titleOf(story), automaticMark(story));
    const rename = story.editable
      ? iconButton("pencil", messages.renameStory, () => this.#actions.renameStory(story))
      : "";
    return make("div", { className: "chapter-title" }, start, title, rename);
  }

  /** @param {Story} story */
  #paragraphs(story) {
    const { words, turns, corrections } = story;
    let paragraph = make("p", { lang: "zh" }, story.start === null ? wholeText(story) : "");
    /** @type {HTMLElement[]} */
    const blocks = [];
    /** @type {Turn | undefined} */
    let speaking;
    /** @param {number} place @returns {HTMLElement[]} what stood before the corrections that end here */
    const formerly = (place) =>
      corrections.filter(({ to }) => to === place).map((one) => this.#former(story, one));
    paragraph.append(...formerly(0));
    for (const [place, word] of words.entries()) {
      const middle = (word.start + word.end) / 2;
      if (middle >= this.#until) {
        break;
      }
      const turn = turns.filter(({ start }) => start <= middle).at(-1);
      if (turn && (turn.speaker !== speaking?.speaker || turn.band !== speaking.band)) {
        blocks.push(paragraph, this.#speaker(story, turn));
        paragraph = make("p", { lang: "zh" });
        speaking = turn;
      }
      const span = wordSpan(story, word, place);
      span.classList.toggle(
        "corrected",
        corrections.some(({ from, to }) => from <= place && place < to),
      );
      this.entries.push({ story, place, word, speaker: speaking?.speaker ?? "", span });
      paragraph.append(span, ...formerly(place + 1), word.readable.slice(bodyOf(word).length));
    }
    const filled = [...blocks, paragraph].filter((block) => block.textContent);
    return filled.length > 0 ? filled : [make("p", { className: "tip" }, messages.noWords)];
  }

  /** @param {Story} story @param {Turn} turn */
  #speaker({ editable }, { speaker, band, start }) {
    const name = this.#actions.nameOf(speaker) || messages.speaker(speaker);
    const parts = [name, band === "telephone" && messages.telephone, clock(start)];
    const heading = make(this.#titled ? "h4" : "h3", {}, parts.filter(Boolean).join(" · "));
    const rename = editable
      ? iconButton("pencil", messages.renameSpeaker(name), () =>
          this.#actions.renameSpeaker(speaker),
        )
      : "";
    return make("div", { className: `speaker ${voiceClass(speaker)}` }, heading, rename);
  }

  /** @param {Story} story @param {Correction} correction */
  #former(story, correction) {
    const title = messages.correctedFrom(correction.was, correction.made.slice(0, 10));
    const undo = story.editable
      ? iconButton("undo", messages.undoCorrection(correction.was), () =>
          this.#actions.undo(story, correction),
        )
      : "";
    return make("span", { className: "former" }, make("del", { title }, correction.was), undo);
  }
}

/** The seconds that some words take. @param {Entry[]} entries @returns {Span | null} */
export function spanOf(entries) {
  const [first, last] = [entries[0], entries.at(-1)];
  return first && last ? { start: first.word.start, end: last.word.end } : null;
}

/** A story without audio. Marks need the stored text's offsets. @param {Story} story */
function wholeText({ text, readable, highlights }) {
  const fits = readable.length === text.length || highlights.length === 0;
  return marked(fits ? readable : text, highlights);
}

/** A word as shown, without the mark that was added after it. @param {Word} word */
function bodyOf({ text, readable }) {
  return /[，。、？]$/.test(text) ? readable : readable.replace(/[，。、？]$/, "");
}

/** @param {Story} story @param {Word} word @param {number} place */
function wordSpan({ words, highlights }, word, place) {
  const look =
    word.confidence < DOUBTFUL
      ? { className: "word doubtful", title: messages.doubtful }
      : { className: "word" };
  let first = place;
  while (words[first - 1]?.readable === "") {
    first--;
  }
  const from = words[first]?.offset ?? word.offset;
  const to = word.offset + word.text.length;
  const body = bodyOf(word);
  // Digits have no offsets in the stored text, so a match marks them whole.
  const rewritten = /\d/.test(body) && !body.startsWith(word.text);
  const own = highlights
    .filter(({ start, end }) => start < to && end > from)
    .map(({ start, end, kind }) =>
      rewritten
        ? { start: 0, end: body.length, kind }
        : { start: start - from, end: Math.min(end, to) - from, kind },
    );
  return make("span", look, marked(body, rewritten ? own.slice(0, 1) : own));
}

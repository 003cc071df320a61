/** @import { Programme, Span, Story } from "../types.js" */
/** @import { Entry } from "./chapter.js" */
/** @import { Transcript } from "./transcript.js" */
/** @import { Waveform } from "./waveform.js" */

import { addressOf, currentState, placeOf } from "../address.js";
import { find } from "../dom.js";
import { messages } from "../messages.js";
import { showNotice } from "../notices.js";
import { spanOf } from "./chapter.js";
import { cleanText, copy, linkTo, putOnClipboard, quotation } from "./quotation.js";
import { offerSelection } from "./story-links.js";

/** The stretch of a programme that is selected, and what can be copied of it. */
export class Selection {
  /** @type {Entry[]} */
  entries = [];
  /** @type {Span | null} */
  span = null;
  #box = find("#transcript", HTMLElement);
  #quote = find("#quote", HTMLElement);
  /** @type {Programme | null} */
  #programme = null;
  /** @type {Story | null} a story without audio, in which only the browser can select */
  #textOnly = null;
  #transcript;
  #waveform;

  /** @param {Transcript} transcript @param {Waveform} waveform */
  constructor(transcript, waveform) {
    this.#transcript = transcript;
    this.#waveform = waveform;
    this.#quote.addEventListener("click", () => this.quote());
    this.#quote.addEventListener("pointerdown", (event) => event.preventDefault()); // keeps the browser's selection
    document.addEventListener("selectionchange", () => this.#offerQuote());
    document.addEventListener("copy", (event) => {
      const words = transcript.selectedByBrowser();
      if (words.length > 0 && !(event.target instanceof HTMLInputElement)) {
        putOnClipboard(event, cleanText(words));
      }
    });
  }

  /** @param {Programme} programme @param {Story | null} textOnly */
  startOn(programme, textOnly) {
    this.#programme = programme;
    this.#textOnly = textOnly;
    this.set([]);
  }

  /** @param {Entry[]} entries @param {Span | null} span by default, that of the words */
  set(entries, span = spanOf(entries)) {
    this.entries = entries;
    this.span = span;
    this.#transcript.showSelection(entries);
    this.#waveform.showSelection(span);
    if (this.#programme) {
      offerSelection(this.#programme, span);
    }
    find("#drop-selection", HTMLElement).hidden = !span;
    find("#correct-selection", HTMLElement).hidden = !entries[0]?.story.editable;
    find("#copy-link", HTMLElement).textContent = span ? messages.copyRangeLink : messages.copyLink;
    this.#offerQuote();
  }

  /** Selects seconds, and the words that are mostly in them. @param {Span} span */
  setSpan(span) {
    const inside = this.#transcript.entries.filter(({ word }) => {
      const middle = (word.start + word.end) / 2;
      return middle >= span.start && middle <= span.end;
    });
    this.set(inside, span);
  }

  clear() {
    if (this.#box.contains(getSelection()?.anchorNode ?? null)) {
      getSelection()?.removeAllRanges();
    }
    this.set([]);
  }

  async quote() {
    const story = this.entries[0]?.story ?? this.#textOnly;
    const text = this.#text();
    if (story && text && this.#programme) {
      const speakers = this.entries.map(({ speaker }) => speaker);
      const copied = await copy(quotation(text, story, this.#programme, speakers, this.span));
      showNotice(copied ? messages.quoteCopied : messages.notCopied);
    }
  }

  /** Puts the selection, or else a moment, in the address and on the clipboard. @param {number} seconds */
  async copyLink(seconds) {
    const recording = { id: "", recording: this.#programme?.recording ?? null };
    const [start, end] = [this.span?.start ?? seconds, this.span?.end];
    history.replaceState(
      history.state,
      "",
      addressOf({ ...currentState(), ...placeOf(recording, start, end) }),
    );
    showNotice(
      (await copy(linkTo(recording, start, end))) ? messages.linkCopied : messages.linkInAddressBar,
    );
  }

  #text() {
    const own = getSelection();
    const plain =
      this.#textOnly &&
      own &&
      this.#box.contains(own.anchorNode) &&
      this.#box.contains(own.focusNode);
    return plain ? String(own).trim() : cleanText(this.entries);
  }

  #offerQuote() {
    this.#quote.hidden = this.entries.length === 0 && !this.#text();
  }
}

/** @import { State } from "../address.js" */
/** @import { Player } from "../player.js" */
/** @import { Hit, Mention, Mentions } from "../types.js" */
/** @import { HitList } from "./hit-list.js" */

import { currentState, go } from "../address.js";
import { MENTIONS_PAGE_SIZE, pageNumber } from "../api.js";
import { find, setPressed } from "../dom.js";
import { messages } from "../messages.js";
import { addShortcuts } from "../shortcuts.js";

/** A mention is played for this long after the name. */
const FOLLOW_ON_SECONDS = 2.5;

/** A page of mentions, to step through and listen to. Stepping goes on to the other pages. */
export class MentionList {
  #bar = find("#stepper", HTMLElement);
  #all = find("#listen-to-all", HTMLButtonElement);
  /** @type {Hit[]} */
  #hits = [];
  #total = 0;
  #offset = 0;
  /** On the page; -1 before the first step. */
  #place = -1;
  /** @type {1 | -1 | 0} the step that has led to another page, and is taken once that has come */
  #pendingStep = 0;
  #continuous = false;
  #list;
  #player;

  /** @param {HitList} list @param {Player} player */
  constructor(list, player) {
    this.#list = list;
    this.#player = player;
    /** @param {1 | -1} step */
    const byHand = (step) => () => {
      this.#setContinuous(false);
      this.#step(step);
    };
    find("#previous-mention", HTMLElement).addEventListener("click", byHand(-1));
    find("#next-mention", HTMLElement).addEventListener("click", byHand(1));
    addShortcuts(this.#bar, { p: byHand(-1), n: byHand(1) });
    this.#all.addEventListener("click", () => {
      this.#setContinuous(!this.#continuous);
      if (this.#continuous) {
        this.#step(1);
      } else {
        player.pause();
      }
    });
    player.addEventListener("reached", () => this.#continuous && this.#step(1));
    player.addEventListener("change", () => {
      const playing = this.#hits.findIndex((hit) => player.isPlaying(hit));
      if (playing >= 0 && playing !== this.#place) {
        this.#setContinuous(false);
        this.#mark(playing);
      }
    });
  }

  /** Called whenever the address changes. Listening goes on only if it was that which turned the page. */
  leave() {
    this.#hits = [];
    if (this.#pendingStep === 0) {
      this.#setContinuous(false);
    }
  }

  hide() {
    this.#pendingStep = 0;
    this.leave();
    this.#bar.hidden = true;
  }

  /** @param {Mentions} mentions @param {State} state @returns {boolean} whether it has stepped to one */
  show({ total, mentions }, state) {
    this.#hits = mentions.map(asHit);
    this.#total = total;
    this.#offset = MENTIONS_PAGE_SIZE * (pageNumber(state) - 1);
    this.#bar.hidden = mentions.length === 0;
    this.#list.show(this.#hits);
    this.#mark(-1);
    const step = this.#pendingStep;
    this.#pendingStep = 0;
    if (step !== 0) {
      this.#place = step > 0 ? -1 : this.#hits.length;
      this.#step(step);
    }
    return step !== 0;
  }

  /** @param {1 | -1} step */
  #step(step) {
    let place = this.#place + step;
    while (this.#continuous && this.#hits[place]?.start === null) {
      place += step;
    }
    const hit = this.#hits[place];
    if (hit) {
      this.#mark(place);
      this.#list.reveal(place);
      this.#player.pause();
      this.#player.playHit(hit, (hit.end ?? 0) + FOLLOW_ON_SECONDS);
    } else if (
      this.#hits.length > 0 &&
      this.#offset + place >= 0 &&
      this.#offset + place < this.#total
    ) {
      this.#pendingStep = step;
      go({ ...currentState(), page: String(pageNumber(currentState()) + step) });
    } else if (this.#continuous) {
      this.#setContinuous(false);
      this.#mark(-1);
    }
  }

  /** @param {number} place */
  #mark(place) {
    this.#place = place;
    this.#list.showCurrent(place);
    find("#mention-place", HTMLElement).textContent =
      place < 0 ? "" : `${this.#offset + place + 1} / ${this.#total}`;
  }

  /** @param {boolean} continuous */
  #setContinuous(continuous) {
    this.#continuous = continuous;
    setPressed(this.#all, continuous);
  }
}

/** @param {Mention} mention @returns {Hit} */
function asHit(mention) {
  const { text, kind, probability, offsetInSnippet: start } = mention;
  const note =
    kind === "sound" ? messages.heardAs(text, Math.min(99, Math.round(100 * probability))) : "";
  return {
    ...mention,
    keywords: [],
    highlights: [{ start, end: start + text.length, kind }],
    note,
  };
}

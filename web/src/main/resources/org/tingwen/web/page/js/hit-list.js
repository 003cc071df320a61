/** @import { Hit } from "./api.js" */
/** @import { Player } from "./player.js" */

import { find, setPressed } from "./dom.js";
import { clock, messages } from "./messages.js";

/** The ranked stories. */
export class HitList {
  #list = find("#hits", HTMLOListElement);
  #template = find("#hit-template", HTMLTemplateElement);
  /** @type {Map<HTMLButtonElement, Hit>} */
  #playButtons = new Map();
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    player.addEventListener("change", () => this.#showPlaying());
  }

  get length() {
    return this.#list.childElementCount;
  }

  /** @param {Hit[]} hits */
  show(hits) {
    this.#playButtons.clear();
    this.#list.replaceChildren(...hits.map((hit) => this.#card(hit)));
    this.#showPlaying();
  }

  /** @param {boolean} busy whether a search is under way */
  setBusy(busy) {
    this.#list.setAttribute("aria-busy", String(busy));
  }

  /** @param {number} rank counted from 0 */
  focus(rank) {
    const card = this.#list.children[rank];
    if (card instanceof HTMLElement) {
      card.tabIndex = -1;
      card.focus();
    }
  }

  /** @param {Hit} hit */
  #card(hit) {
    const card = document.importNode(this.#template.content, true);
    const title = hit.title || hit.id;
    const facts = [hit.date, hit.station];
    const play = find(".play", HTMLButtonElement, card);
    if (hit.start === null) {
      facts.push(messages.textOnly);
      play.remove();
    } else {
      find("span", HTMLElement, play).textContent = clock(hit.start);
      play.setAttribute("aria-label", messages.playFrom(title, clock(hit.start)));
      play.addEventListener("click", () => this.#player.toggle(hit));
      this.#playButtons.set(play, hit);
    }
    find("h2", HTMLElement, card).textContent = title;
    find(".facts", HTMLElement, card).textContent = facts.filter(Boolean).join(" · ");
    find(".passage", HTMLElement, card).append(...highlighted(hit));
    return card;
  }

  #showPlaying() {
    for (const [button, hit] of this.#playButtons) {
      setPressed(button, this.#player.isPlaying(hit));
    }
  }
}

/**
 * The hit's passage as plain and marked pieces.
 * @param {Hit} hit
 * @returns {(string | HTMLElement)[]}
 */
function highlighted({ snippet, highlights }) {
  const pieces = [];
  let done = 0;
  for (const { start, end, kind } of highlights) {
    const mark = document.createElement("mark");
    mark.textContent = snippet.slice(start, end);
    if (kind === "sound") {
      mark.className = "by-sound";
      mark.title = messages.soundsAlike;
    }
    pieces.push(snippet.slice(done, start), mark);
    done = end;
  }
  return [...pieces, snippet.slice(done)];
}

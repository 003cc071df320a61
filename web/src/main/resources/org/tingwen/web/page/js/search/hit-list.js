/** @import { Fields, Hit } from "../types.js" */
/** @import { Player } from "../player.js" */

import { addressAt } from "../address.js";
import { find, make, setPressed } from "../dom.js";
import { clock, messages } from "../messages.js";
import { automaticMark, factsOf, marked, stillOf, titleOf } from "../story-text.js";

const FIELDS = /** @type {const} */ (["word", "pair", "syllable"]);

/** A list of stories, each of which can be played or opened. */
export class HitList {
  #template = find("#hit-template", HTMLTemplateElement);
  /** @type {Map<HTMLButtonElement, Hit>} */
  #playButtons = new Map();
  #list;
  #player;

  /** @param {HTMLOListElement} list @param {Player} player */
  constructor(list, player) {
    this.#list = list;
    this.#player = player;
    player.addEventListener("change", () => this.#showPlaying());
  }

  /** Loose matches go last, under a heading. @param {Hit[]} hits @param {Fields} [weights] those by which the scores were fused */
  show(hits, weights) {
    this.#playButtons.clear();
    /** @param {boolean} loose */
    const cards = (loose) =>
      hits
        .filter(({ match }) => (match === "loose") === loose)
        .map((hit) => this.#card(hit, weights));
    const loose = cards(true);
    const heading = make(
      "li",
      { className: "divider" },
      make("h2", {}, messages.looseHeading),
      messages.looseTip,
    );
    this.#list.replaceChildren(...cards(false), ...(loose.length > 0 ? [heading] : []), ...loose);
    this.#showPlaying();
  }

  /** @param {number} place of the card that was stepped to; -1 for none */
  showCurrent(place) {
    for (const [i, card] of [...this.#list.children].entries()) {
      card.ariaCurrent = i === place ? "true" : null;
    }
  }

  /** @param {number} place */
  reveal(place) {
    this.#list.children[place]?.scrollIntoView({ block: "center" });
  }

  /** @param {Hit} hit @param {Fields} [weights] */
  #card(hit, weights) {
    const card = document.importNode(this.#template.content, true);
    const title = titleOf(hit);
    const play = find(".play", HTMLButtonElement, card);
    if (hit.start === null) {
      play.remove();
    } else {
      find("span", HTMLElement, play).textContent = clock(hit.start);
      play.setAttribute("aria-label", messages.playFrom(title, clock(hit.start)));
      play.addEventListener("click", () => this.#player.toggleHit(hit));
      this.#playButtons.set(play, hit);
    }
    const href = addressAt(hit, hit.start);
    find("h3", HTMLElement, card).replaceChildren(make("a", { href }, title), automaticMark(hit));
    const item = find("li", HTMLElement, card);
    item.prepend(stillOf(hit));
    item.classList.toggle("loose", hit.match === "loose");
    const facts = find(".facts", HTMLElement, card);
    facts.textContent = factsOf(hit);
    const note = hit.note || (hit.match === "sound" && messages.bySound);
    if (note) {
      facts.append(make("span", { className: "badge" }, note));
    }
    if (hit.scores && weights) {
      facts.append(shareBar(hit.scores, weights));
    }
    find(".passage", HTMLElement, card).append(marked(hit.snippet, hit.highlights ?? []));
    if (hit.summary && !letters(hit.snippet).includes(letters(hit.summary))) {
      find(".summary", HTMLElement, card).append(make("b", {}, messages.summary), " ", hit.summary);
    }
    return card;
  }

  #showPlaying() {
    for (const [button, hit] of this.#playButtons) {
      setPressed(button, this.#player.isPlaying(hit));
    }
  }
}

/** A summary has punctuation and digits that its snippet may lack. @param {string} text */
function letters(text) {
  return text.replace(/\P{L}|[〇零一二两兩三四五六七八九十百千万萬亿億点點分之]/gu, "");
}

/** Each field's share of the fused score. @param {Fields} scores @param {Fields} weights */
function shareBar(scores, weights) {
  const total = FIELDS.reduce((sum, field) => sum + weights[field] * scores[field], 0) || 1;
  const bar = make("span", { className: "shares" });
  const words = FIELDS.map((field) => {
    const percent = Math.round((100 * weights[field] * scores[field]) / total);
    const part = make("span", { className: `field-${field}` });
    part.style.width = `${percent}%`;
    bar.append(part);
    return `${messages[field]} ${percent}%`;
  });
  bar.title = messages.scoreShares(words.join(", "));
  bar.setAttribute("role", "img");
  bar.setAttribute("aria-label", bar.title);
  return bar;
}

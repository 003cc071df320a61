/** @import { Programme } from "../types.js" */

import { addressAt } from "../address.js";
import { find, make } from "../dom.js";
import { clock, messages } from "../messages.js";
import { labelOf } from "../story-text.js";

/** A programme's stories, as a table of contents. */
export class Contents {
  #box = find("#contents", HTMLDetailsElement);
  #list = find("#contents ol", HTMLElement);
  /** @type {HTMLAnchorElement[]} */
  #links = [];
  #onChoose;

  /** @param {(place: number) => void} onChoose */
  constructor(onChoose) {
    this.#onChoose = onChoose;
  }

  /** @param {Programme} programme */
  show(programme) {
    const { stories, recording } = programme;
    this.#box.hidden = stories.length < 2;
    this.#box.open = matchMedia("(min-width: 56rem)").matches;
    find("summary", HTMLElement, this.#box).textContent = messages.contents(
      messages.stories(stories.length),
    );
    this.#links = stories.map((story, place) => {
      const label = make(
        "span",
        { className: "story-label", lang: "zh" },
        labelOf(story, programme),
      );
      const href = addressAt({ id: story.id, recording }, story.start);
      const link = make(
        "a",
        { href },
        make("span", { className: "start" }, clock(story.start)),
        label,
      );
      link.addEventListener("click", (event) => {
        if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
          event.preventDefault();
          this.#onChoose(place);
        }
      });
      return link;
    });
    this.#list.replaceChildren(...this.#links.map((link) => make("li", {}, link)));
  }

  /** @param {number} place @param {string} label @param {number} matches */
  update(place, label, matches) {
    const link = this.#links[place];
    if (link) {
      find(".story-label", HTMLElement, link).textContent = label;
      link.querySelector("mark")?.remove();
      link.append(
        matches > 0 ? make("mark", { title: messages.matches(matches) }, String(matches)) : "",
      );
    }
  }

  /** @param {number} place */
  showCurrent(place) {
    this.#list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const link = this.#links[place];
    if (link) {
      link.setAttribute("aria-current", "true");
      // Only the list scrolls, and only to a story that is out of its sight.
      const top = link.offsetTop - this.#list.scrollTop;
      if (top < 0 || top + link.offsetHeight > this.#list.clientHeight) {
        this.#list.scrollTop = link.offsetTop - this.#list.clientHeight / 3;
      }
    }
  }
}

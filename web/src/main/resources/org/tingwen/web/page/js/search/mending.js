/** @import { State } from "../address.js" */
/** @import { Mention, Receipt } from "../types.js" */

import { currentState, go } from "../address.js";
import * as api from "../api.js";
import { find, make } from "../dom.js";
import { FormDialog } from "../form-dialog.js";
import { messages } from "../messages.js";
import { showProblem } from "../notices.js";

/** The server's limits, for a page of mentions and for one mending. */
const [PAGE_SIZE, MOST_MENTIONS] = [1000, 10_000];
const USER_WORD = /^\p{Script=Han}{2,20}$/u;

/** Mends a misheard name in all its mentions at once, and offers to undo that. */
export class Mending {
  #dialog = new FormDialog("#mend-dialog");
  #button = find("#mend", HTMLButtonElement);
  #banner = find("#mended", HTMLElement);
  #userWord = find("#user-word", HTMLInputElement);
  #name = find("#mend-name", HTMLInputElement);
  /** @type {{receipt: Receipt, name: string, query: string} | null} the latest, and the query that it was made from */
  #done = null;

  constructor() {
    this.#button.addEventListener("click", () =>
      this.#attempt(this.#button, () => this.#open(currentState())),
    );
    const undo = find("button", HTMLButtonElement, this.#banner);
    undo.addEventListener("click", () => this.#attempt(undo, () => this.#undo()));
    this.#name.addEventListener("input", () => this.#offerUserWord());
  }

  /** @param {boolean} possible @param {State} state */
  offer(possible, state) {
    this.#button.hidden = !possible;
    this.#banner.hidden = state.view !== "mentions" || this.#done?.name !== state.q;
  }

  /** @param {HTMLButtonElement} button @param {() => Promise<void>} work */
  async #attempt(button, work) {
    if (button.ariaBusy !== "true") {
      button.ariaBusy = "true";
      await work().catch(showProblem);
      button.ariaBusy = null;
    }
  }

  /** @param {State} state */
  async #open(state) {
    const spellings = bySpelling(await allMentions(state));
    // Whoever has searched for the wrong spelling itself has only exact mentions to mend.
    const misheard = spellings.some(([, [first]]) => first?.kind === "sound");
    const choices = spellings.map(([text, mentions]) => {
      const box = make("input", {
        type: "checkbox",
        checked: !misheard || mentions[0]?.kind === "sound",
      });
      return {
        box,
        mentions,
        label: make("label", { lang: "zh" }, box, messages.counted(text, mentions.length)),
      };
    });
    find("#spellings", HTMLElement).replaceChildren(...choices.map(({ label }) => label));
    const name = state.q.replace(/^["“「『]|["”」』]$/g, "");
    this.#dialog.open(messages.mendTitle, name, async (text) => {
      const chosen = choices.filter(({ box }) => box.checked).flatMap(({ mentions }) => mentions);
      if (!text || chosen.every((mention) => mention.text === text)) {
        throw new Error(messages.nothingToMend);
      }
      const receipt = await api.mend(chosen, text, this.#userWord.checked && USER_WORD.test(text));
      this.#done = { receipt, name: text, query: state.q };
      const told = [
        messages.mended(receipt.corrections.length),
        receipt.userWord && messages.wordAdded(text),
      ];
      find("p", HTMLElement, this.#banner).textContent = told.filter(Boolean).join(" ");
      go({ ...state, q: text, page: "" });
    });
    this.#offerUserWord();
  }

  #offerUserWord() {
    this.#userWord.disabled = !USER_WORD.test(this.#name.value.trim());
  }

  async #undo() {
    if (this.#done) {
      const { receipt, query } = this.#done;
      await api.undo(receipt);
      this.#done = null;
      go({ ...currentState(), q: query, page: "" });
    }
  }
}

/** Those that have audio. If there are too many, the exact ones, which come first, are left out. @param {State} state */
async function allMentions(state) {
  const { total, exact } = await api.mentionsOf(state.q, state, { top: "1" });
  const first = total > MOST_MENTIONS && exact < total ? exact : 0;
  /** @type {Mention[]} */
  const all = [];
  for (let offset = first; offset < Math.min(total, first + MOST_MENTIONS); offset += PAGE_SIZE) {
    all.push(
      ...(await api.mentionsOf(state.q, state, { offset: String(offset), top: String(PAGE_SIZE) }))
        .mentions,
    );
  }
  return all.filter(({ start }) => start !== null);
}

/** The commonest first. @param {Mention[]} mentions */
function bySpelling(mentions) {
  /** @type {Map<string, Mention[]>} */
  const groups = new Map();
  for (const mention of mentions) {
    const group = groups.get(mention.text) ?? [];
    group.push(mention);
    groups.set(mention.text, group);
  }
  return [...groups].sort(([, some], [, others]) => others.length - some.length);
}

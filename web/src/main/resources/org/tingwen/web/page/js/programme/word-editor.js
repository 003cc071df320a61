import { guardComposition } from "../composition.js";
import { find } from "../dom.js";
import { describe } from "../notices.js";

/** A field that stands in the transcript in place of the words being corrected. */
export class WordEditor {
  #form = find("#editor", HTMLFormElement);
  #field = find("#editor-text", HTMLInputElement);
  #problem = find("#editor-problem", HTMLElement);
  #home = find("#editor-home", HTMLElement);
  /** @type {{spans: HTMLElement[], save: (text: string) => Promise<void>} | null} */
  #edit = null;

  constructor() {
    guardComposition(this.#field);
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    this.#form.addEventListener("reset", () => this.close());
    this.#form.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Escape" && !isComposing) {
        this.close();
      }
    });
  }

  /**
   * @param {HTMLElement[]} spans the words
   * @param {string} text what they say
   * @param {(text: string) => Promise<void>} save if it rejects, what was typed stays
   */
  open(spans, text, save) {
    this.close();
    this.#edit = { spans, save };
    spans[0]?.before(this.#form);
    for (const span of spans) {
      span.hidden = true;
    }
    this.#problem.textContent = "";
    this.#field.value = text;
    this.#field.size = Math.min(60, 2 * text.length + 4);
    this.#field.focus();
    this.#field.select();
  }

  close() {
    const hadFocus = this.#form.contains(document.activeElement);
    for (const span of this.#edit?.spans ?? []) {
      span.hidden = false;
    }
    this.#edit = null;
    this.#home.append(this.#form);
    if (hadFocus) {
      find("#transcript", HTMLElement).focus({ preventScroll: true });
    }
  }

  async #submit() {
    if (this.#field.readOnly) {
      return;
    }
    this.#field.readOnly = true;
    try {
      await this.#edit?.save(this.#field.value);
    } catch (failure) {
      this.#problem.textContent = describe(failure);
    }
    this.#field.readOnly = false;
  }
}

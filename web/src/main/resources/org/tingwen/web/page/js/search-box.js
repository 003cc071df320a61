import { find } from "./dom.js";

/** What Safari reports for the Enter that confirms a candidate, after composition has ended. */
const INPUT_METHOD_KEY_CODE = 229;

/** The field for typed queries. */
export class SearchBox {
  #field = find("#query", HTMLInputElement);
  #composing = false;

  /** @param {(query: string) => void} onSubmit */
  constructor(onSubmit) {
    this.#field.addEventListener("compositionstart", () => {
      this.#composing = true;
    });
    this.#field.addEventListener("compositionend", () => {
      this.#composing = false;
    });
    this.#field.addEventListener("keydown", (event) => {
      const forInputMethod =
        this.#composing || event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;
      if (event.key === "Enter" && forInputMethod) {
        event.preventDefault();
      }
    });
    find("#search-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      onSubmit(this.#field.value.trim());
    });
  }

  /** @param {string} query */
  show(query) {
    this.#field.value = query;
  }

  focus() {
    this.#field.focus();
  }
}

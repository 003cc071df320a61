import { guardComposition } from "../composition.js";
import { find } from "../dom.js";

/** The field for typed queries. */
export class SearchBox {
  #field = find("#query", HTMLInputElement);

  /** @param {(query: string) => void} onSubmit */
  constructor(onSubmit) {
    guardComposition(this.#field);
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

  /** Whether it has been typed in since it showed this query. @param {string} query */
  differsFrom(query) {
    return this.#field.value.trim() !== query;
  }
}

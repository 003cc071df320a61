import { guardComposition } from "./composition.js";
import { find } from "./dom.js";
import { describe } from "./notices.js";

/** A dialog with a text field, whose form is saved on the server. */
export class FormDialog {
  /** @type {(text: string) => Promise<void>} */
  #save = async () => {};
  #dialog;
  #field;
  #problem;
  #submit;

  /** @param {string} selector */
  constructor(selector) {
    this.#dialog = find(selector, HTMLDialogElement);
    this.#field = find('input[type="text"]', HTMLInputElement, this.#dialog);
    this.#problem = find('[role="alert"]', HTMLElement, this.#dialog);
    this.#submit = find('[type="submit"]', HTMLButtonElement, this.#dialog);
    guardComposition(this.#field);
    this.#dialog.addEventListener("reset", () => this.#dialog.close());
    this.#dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send();
    });
  }

  /**
   * @param {string} title
   * @param {string} text what the field starts with
   * @param {(text: string) => Promise<void>} save if it rejects, the dialog stays and says why
   */
  open(title, text, save) {
    find("h2", HTMLElement, this.#dialog).textContent = title;
    this.#save = save;
    this.#field.value = text;
    this.#problem.textContent = "";
    this.#dialog.showModal();
    this.#field.select();
  }

  async #send() {
    this.#submit.disabled = true;
    try {
      await this.#save(this.#field.value.trim());
      this.#dialog.close();
    } catch (failure) {
      this.#problem.textContent = describe(failure);
    }
    this.#submit.disabled = false;
  }
}

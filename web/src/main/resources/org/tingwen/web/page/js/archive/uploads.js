import { upload } from "../api.js";
import { find, make } from "../dom.js";
import { messages } from "../messages.js";
import { describe } from "../notices.js";

/** Takes recordings that are chosen, or dropped anywhere on the page, and sends them one by one. */
export class Uploads {
  #list = find("#uploads", HTMLElement);
  /** @type {number | null} in bytes; null if the server takes none */
  #limit = null;
  #queue = Promise.resolve();
  #unsent = 0;

  constructor() {
    const chooser = find("#recording-files", HTMLInputElement);
    find("#add-recordings", HTMLElement).addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      this.#add([...(chooser.files ?? [])]);
      chooser.value = "";
    });
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      document.addEventListener(type, (event) => {
        if (this.#limit !== null && event.dataTransfer?.types.includes("Files")) {
          event.preventDefault();
          find("#drop-here", HTMLElement).hidden = type !== "dragover";
          this.#add(type === "drop" ? [...event.dataTransfer.files] : []);
        }
      });
    }
    window.addEventListener("beforeunload", (event) => this.#unsent > 0 && event.preventDefault());
  }

  /** @param {number | null} limit */
  allow(limit) {
    this.#limit = limit;
    find("#upload-zone", HTMLElement).hidden = limit === null;
    find("#upload-tip", HTMLElement).textContent = messages.uploadTip(sizeOf(limit ?? 0));
  }

  /** @param {File[]} files */
  #add(files) {
    for (const file of files) {
      const state = make("span", {}, messages.uploadWaiting);
      const item = make("li", {}, make("b", {}, file.name), " ", state);
      this.#list.append(item);
      item.scrollIntoView({ block: "nearest" });
      this.#unsent++;
      this.#queue = this.#queue.then(async () => {
        state.textContent = await this.#send(file, state).catch((failure) => {
          item.className = "refused";
          return describe(failure);
        });
        this.#unsent--;
      });
    }
  }

  /** @param {File} file @param {HTMLElement} state @returns {Promise<string>} what to tell the user */
  async #send(file, state) {
    if (file.size > (this.#limit ?? 0)) {
      throw new Error(messages.uploadTooLarge(sizeOf(this.#limit ?? 0)));
    }
    const bar = make("progress", { ariaLabel: file.name });
    state.replaceChildren(bar);
    const { name } = await upload(file, (share) => {
      bar.value = share;
    });
    return name === file.name ? messages.uploaded : messages.uploadedAs(name);
  }
}

/** @param {number} bytes */
function sizeOf(bytes) {
  const megabytes = Math.floor(bytes / 2 ** 20);
  return megabytes >= 1024 && megabytes % 1024 === 0
    ? `${megabytes / 1024}\u00a0GB`
    : `${megabytes}\u00a0MB`;
}

/** @import { Player } from "../player.js" */
/** @import { IndexingPanel } from "./indexing.js" */

import { archive } from "../api.js";
import { find, showAll } from "../dom.js";
import { messages } from "../messages.js";
import { showStatus } from "../notices.js";
import { HitList } from "../search/hit-list.js";

/** The archive's size and newest stories, kept up to date while it is being indexed. */
export class WelcomeView {
  #list = find("#newest", HTMLOListElement);
  #stories = 0;
  #newest;
  #indexing;

  /** @param {Player} player @param {IndexingPanel} indexing */
  constructor(player, indexing) {
    this.#newest = new HitList(this.#list, player);
    this.#indexing = indexing;
  }

  /** @param {AbortSignal} signal tells when the view is left */
  async show(signal) {
    await this.#load(signal);
    this.#indexing.addEventListener("update", () => this.#follow(signal), { signal });
  }

  /** @param {AbortSignal} signal */
  async #load(signal) {
    const { stories, newest } = await archive(signal);
    this.#stories = stories;
    this.#newest.show(newest);
    showAll(".needs-archive", stories > 0);
    showStatus(this.#size());
  }

  /** @param {AbortSignal} signal */
  #follow(signal) {
    if (
      this.#indexing.latest?.stories !== this.#stories &&
      !this.#list.contains(document.activeElement)
    ) {
      this.#load(signal).catch(() => {}); // the next report tries again
    } else if (this.#stories === 0) {
      find("#status", HTMLElement).textContent = this.#size();
    }
  }

  #size() {
    const report = this.#indexing.latest;
    if (this.#stories > 0) {
      return messages.archiveSize(messages.stories(this.#stories));
    }
    if (report?.working) {
      return messages.firstStoriesSoon;
    }
    return report?.watching ? messages.awaitingRecordings : messages.emptyArchive;
  }
}

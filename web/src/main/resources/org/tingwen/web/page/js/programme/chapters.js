/** @import { Programme, Story } from "../types.js" */
/** @import { ChapterActions } from "./chapter.js" */

import { story as fetchStory } from "../api.js";
import { describe } from "../notices.js";
import { Chapter } from "./chapter.js";

/**
 * A programme's stories, fetched one by one so that a long one opens at once: first those that are
 * asked for or come into view, and then the rest, outwards.
 */
export class Chapters {
  /** @type {Map<Chapter, Promise<void>>} */
  #asked = new Map();
  #query;
  #signal;
  #onShown;

  /**
   * @param {Programme} programme
   * @param {string} query whose matches are marked
   * @param {ChapterActions} actions
   * @param {(chapter: Chapter) => void} onShown
   * @param {AbortSignal} signal
   */
  constructor({ stories }, query, actions, onShown, signal) {
    this.#query = query;
    this.#signal = signal;
    this.#onShown = onShown;
    this.all = stories.map((story, place) => {
      const next = stories[place + 1];
      const until = next && next.end > story.end ? next.start : Infinity;
      return new Chapter(story, until, stories.length > 1, actions);
    });
  }

  /** Has a chapter's words shown, if they are not yet. A failure is shown in their place. @param {Chapter | undefined} chapter */
  async need(chapter) {
    if (!chapter || chapter.story) {
      return;
    }
    const asked =
      this.#asked.get(chapter) ??
      this.#load(chapter)
        .catch((failure) => chapter.showFailure(describe(failure)))
        .finally(() => this.#asked.delete(chapter));
    this.#asked.set(chapter, asked);
    await asked;
  }

  /** Rejects if any of them does not come. @param {number[]} places */
  async fetch(places) {
    const wanted = this.all.filter(({ story }, place) => !story && places.includes(place));
    await Promise.all(wanted.map((chapter) => this.#load(chapter)));
  }

  /** @param {Chapter} chapter */
  async #load(chapter) {
    this.show(await fetchStory(chapter.outline.id, this.#query, this.#signal));
  }

  /** Shows a story anew, if it is one of these. @param {Story} story */
  show(story) {
    const chapter = this.all.find(({ outline }) => outline.id === story.id);
    if (chapter && !this.#signal.aborted) {
      chapter.show(story, this.#query);
      this.#onShown(chapter);
    }
  }

  /** @param {number} place of the chapter to start from */
  async fetchRest(place) {
    const watcher = new IntersectionObserver(
      (changes) => {
        for (const { target } of changes.filter(({ isIntersecting }) => isIntersecting)) {
          this.need(this.all.find(({ element }) => element === target));
        }
      },
      { rootMargin: "100% 0px" },
    );
    this.#signal.addEventListener("abort", () => watcher.disconnect());
    for (const { element } of this.all) {
      watcher.observe(element);
    }
    for (let distance = 1; distance < this.all.length && !this.#signal.aborted; distance++) {
      await Promise.all([
        this.need(this.all[place + distance]),
        this.need(this.all[place - distance]),
      ]);
    }
  }
}

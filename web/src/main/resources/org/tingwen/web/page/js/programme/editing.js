/** @import { Correction, Programme, Story } from "../types.js" */
/** @import { Entry } from "./chapter.js" */
/** @import { Chapters } from "./chapters.js" */

import { currentState } from "../address.js";
import * as api from "../api.js";
import { find } from "../dom.js";
import { FormDialog } from "../form-dialog.js";
import { messages } from "../messages.js";
import { describe, showNotice } from "../notices.js";
import { titleOf } from "../story-text.js";
import { WordEditor } from "./word-editor.js";

/** The changes that can be made to a programme on its page. */
export class Editing {
  #editor = new WordEditor();
  #dialog = new FormDialog("#name-dialog");

  /** Drops a correction that is being typed. */
  close() {
    this.#editor.close();
  }

  /** @param {Entry[]} entries @param {Chapters} chapters */
  correct(entries, chapters) {
    const [first, last] = [entries[0], entries.at(-1)];
    if (!first?.story.editable || !last) {
      return;
    }
    if (first.story !== last.story) {
      showNotice(messages.oneStoryAtATime);
      return;
    }
    const was = entries.map(({ word }) => word.text).join("");
    this.#editor.open(
      entries.map(({ span }) => span),
      was,
      async (text) => {
        const edit = { from: first.place, to: last.place + 1, was, text };
        const story =
          text === was ? first.story : await api.correct(first.story.id, currentState().q, edit);
        this.close();
        chapters.show(story);
        showNotice(text === was ? "" : messages.corrected);
      },
    );
  }

  /** @param {Story} story @param {Correction} correction @param {Chapters} chapters */
  async undo({ id }, { key }, chapters) {
    this.close();
    try {
      await api.undo({ corrections: [{ id, key }] });
      chapters.show(await api.story(id, currentState().q));
      showNotice(messages.undone);
      keepFocus();
    } catch (failure) {
      showNotice(describe(failure));
    }
  }

  /** @param {Story} story @param {Chapters} chapters */
  renameStory(story, chapters) {
    this.close();
    this.#dialog.open(messages.renameStory, titleOf(story), async (title) => {
      chapters.show(await api.renameStory(story.id, currentState().q, title));
      showNotice(messages.saved);
    });
  }

  /** @param {string} speaker @param {Programme} programme @param {Chapters} chapters */
  renameSpeaker(speaker, programme, chapters) {
    this.close();
    const title = messages.renameSpeaker(messages.speaker(speaker));
    this.#dialog.open(title, programme.speakers[speaker] ?? "", async (name) => {
      programme.speakers = (await api.renameSpeaker(programme.recording, speaker, name)).speakers;
      for (const { story } of chapters.all) {
        if (story?.turns.some((turn) => turn.speaker === speaker)) {
          chapters.show(story);
        }
      }
      showNotice(messages.saved);
    });
  }
}

/** The button that was pressed has gone with the old text. */
function keepFocus() {
  find("#transcript", HTMLElement).focus({ preventScroll: true });
}

/** @import { State } from "../address.js" */
/** @import { Player } from "../player.js" */
/** @import { Programme, Story } from "../types.js" */
/** @import { Chapter, Entry } from "./chapter.js" */

import { waveform as fetchWaveform } from "../api.js";
import { find, setPressed } from "../dom.js";
import { messages } from "../messages.js";
import { showNotice } from "../notices.js";
import { LEAD_IN_SECONDS, placeAt } from "../player.js";
import { addShortcuts } from "../shortcuts.js";
import { Chapters } from "./chapters.js";
import { Contents } from "./contents.js";
import { Editing } from "./editing.js";
import { showHead } from "./head.js";
import { Screen } from "./screen.js";
import { Selection } from "./selection.js";
import { showDownloads, showRelated } from "./story-links.js";
import { Transcript } from "./transcript.js";
import { Waveform } from "./waveform.js";

const SKIP_SECONDS = 5;
/** Dragging the slider passes many stories, whose waveforms are not worth fetching. */
const SETTLING_MILLISECONDS = 150;

/** A whole recording, to watch, read, quote and correct; or one story without audio. */
export class ProgrammeView {
  #correctButton = find("#correct", HTMLButtonElement);
  #editing = new Editing();
  #contents = new Contents((place) => this.#choose(place));
  #waveform = new Waveform({
    onSeek: (seconds) => this.#playFrom(seconds),
    onSelect: (span) => this.#selection.setSpan(span),
  });
  #transcript = new Transcript({
    onWord: (entry) =>
      this.#correcting ? this.#correct([entry]) : this.#playFrom(entry.word.start),
    onSelect: (entries) => this.#selection.set(entries),
  });
  /** @type {Selection} */
  #selection = new Selection(this.#transcript, this.#waveform);
  /** @type {{programme: Programme, chapters: Chapters} | null} */
  #open = null;
  /** @type {Chapter | undefined} the one at the playhead */
  #current;
  #extras = new AbortController();
  #correcting = false;
  #player;
  #screen;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#screen = new Screen(player);
    player.addEventListener("time", () => this.#showTime());
    /** @type {Record<string, () => void>} */
    const buttons = {
      "#next-match": () => this.#playNextMatch(),
      "#copy-link": () => this.#selection.copyLink(player.time),
      "#drop-selection": () => this.#selection.clear(),
      "#correct-selection": () => this.#correct(this.#selection.entries),
      "#correct": () =>
        this.#selection.entries.length > 0
          ? this.#correct(this.#selection.entries)
          : this.#setCorrecting(!this.#correcting),
    };
    for (const [selector, action] of Object.entries(buttons)) {
      find(selector, HTMLElement).addEventListener("click", action);
    }
    addShortcuts(find("#story-sound", HTMLElement), {
      " ": () => player.toggle(),
      ArrowLeft: () => player.seek(player.time - SKIP_SECONDS),
      ArrowRight: () => player.seek(player.time + SKIP_SECONDS),
      ",": () => this.#stepWord(-1),
      ".": () => this.#stepWord(1),
      "<": () => player.skipStory(-1),
      ">": () => player.skipStory(1),
      "-": () => player.changeSpeed(-1),
      "+": () => player.changeSpeed(1),
      "=": () => player.changeSpeed(1),
      "[": () => this.#selectBetween(this.#here(), this.#selection.entries.at(-1), "first"),
      "]": () =>
        this.#selectBetween(
          this.#selection.entries[0] ?? this.#current?.entries[0],
          this.#here(),
          "last",
        ),
      Escape: () => this.#selection.clear(),
      n: () => this.#playNextMatch(),
      c: () => this.#selection.copyLink(player.time),
      q: () => this.#selection.quote(),
      e: () =>
        this.#correct(
          this.#selection.entries.length > 0
            ? this.#selection.entries
            : [this.#here() ?? []].flat(),
        ),
    });
  }

  /**
   * Fetches the stories around a moment, and gives the function that then shows them.
   * @param {Programme} programme
   * @param {Story | null} named the story that the address names, if it does
   * @param {State} state
   * @param {AbortSignal} signal tells when the view is left
   */
  async prepare(programme, named, state, signal) {
    const start = secondsIn(state.t) ?? named?.start ?? 0;
    const end = (secondsIn(state.end) ?? 0) > start ? secondsIn(state.end) : undefined;
    /** @type {Chapters} */
    const chapters = new Chapters(
      programme,
      state.q,
      {
        nameOf: (speaker) => programme.speakers[speaker] ?? "",
        renameStory: (story) => this.#editing.renameStory(story, chapters),
        renameSpeaker: (speaker) => this.#editing.renameSpeaker(speaker, programme, chapters),
        undo: (story, correction) => this.#editing.undo(story, correction, chapters),
      },
      (chapter) => this.#open?.chapters === chapters && this.#noteShown(chapter),
      signal,
    );
    const place = placeAt(programme.stories, start);
    if (named) {
      chapters.show(named);
    }
    // The first story tells when the programme went on the air.
    await chapters.fetch([
      0,
      place - 1,
      ...placesFrom(place, placeAt(programme.stories, end ?? start) + 1),
    ]);
    signal.throwIfAborted();
    return () => {
      this.#show(programme, chapters, signal);
      if (programme.recording) {
        this.#player.cue(programme, start, end);
      }
      this.#showTime();
      if (end) {
        this.#selection.setSpan({ start, end });
      }
      this.#revealMatch(chapters.all[place], start);
      chapters.fetchRest(place);
    };
  }

  /** @param {Programme} programme @param {Chapters} chapters @param {AbortSignal} signal */
  #show(programme, chapters, signal) {
    this.#open = { programme, chapters };
    this.#current = undefined;
    signal.addEventListener("abort", () => {
      this.#open = null;
      this.#extras.abort();
      this.#screen.show(null);
    });
    this.#setCorrecting(false);
    find("#related", HTMLElement).hidden = true;
    this.#transcript.show(chapters.all);
    this.#contents.show(programme);
    this.#screen.show(programme);
    this.#selection.startOn(
      programme,
      programme.recording ? null : (chapters.all[0]?.story ?? null),
    );
    for (const chapter of chapters.all.filter(({ story }) => story)) {
      this.#noteShown(chapter);
    }
    find("#story-title", HTMLElement).focus({ preventScroll: true });
  }

  /** Brings all else in line with a chapter whose words have come or changed. @param {Chapter} chapter */
  #noteShown(chapter) {
    const { story, outline, matches } = chapter;
    if (!this.#open || !story) {
      return;
    }
    const { programme, chapters } = this.#open;
    const place = chapters.all.indexOf(chapter);
    this.#contents.update(place, outline.label ?? "", matches.length);
    find("#next-match", HTMLElement).hidden = chapters.all.every((one) => one.matches.length === 0);
    if (place === 0) {
      showHead(programme, story, () => this.#editing.renameStory(story, chapters));
    }
    if (this.#selection.entries.some((entry) => entry.story.id === story.id)) {
      this.#selection.set([]);
    }
    if (chapter === this.#current) {
      this.#current = undefined;
      this.#showTime();
      this.#player.showTitle();
    }
  }

  #showTime() {
    if (!this.#open) {
      return;
    }
    const { programme, chapters } = this.#open;
    const { time, playing, recording } = this.#player;
    if (programme.recording && programme.recording !== recording) {
      return;
    }
    const place = placeAt(programme.stories, time);
    const chapter = chapters.all[place];
    if (!chapter) {
      return;
    }
    if (chapter !== this.#current) {
      // A jump is followed even while paused; the player follows by itself only from word to word.
      const jumped = this.#current && (!playing || chapters.all[place - 1] !== this.#current);
      this.#enter(chapter, programme);
      this.#contents.showCurrent(place);
      chapters.need(chapter);
      if (jumped) {
        this.#transcript.reveal(
          Transcript.wordAt(chapter, time - 1)?.span ?? chapter.element,
          "start",
        );
      }
    }
    this.#waveform.showTime(time);
    this.#transcript.showCurrent(
      Transcript.wordAt(chapter, time),
      playing && !this.#selection.span,
    );
  }

  /** Shows what belongs to the story at the playhead. @param {Chapter} chapter @param {Programme} programme */
  #enter(chapter, programme) {
    this.#current = chapter;
    this.#extras.abort();
    this.#extras = new AbortController();
    const { signal } = this.#extras;
    const { story, matches } = chapter;
    this.#waveform.showPeaks([]);
    if (!story) {
      return;
    }
    this.#waveform.show(story, matches);
    this.#waveform.showSelection(this.#selection.span);
    showDownloads(story, programme);
    setTimeout(() => {
      // The story can be read without these, and the player tells of a recording that is gone.
      Promise.allSettled([
        showRelated(story.id, signal),
        story.recording &&
          fetchWaveform(story.id, signal).then(({ peaks }) => this.#waveform.showPeaks(peaks)),
      ]);
    }, SETTLING_MILLISECONDS);
  }

  /** @param {Chapter | undefined} chapter @param {number} seconds */
  #revealMatch(chapter, seconds) {
    if (!chapter) {
      return;
    }
    const later = chapter.entries.filter(({ word }) => word.end > seconds);
    const match = chapter.matches.find(({ end }) => end > seconds);
    const matched = match && later.find(({ word }) => word.start >= match.start);
    const moment = seconds > chapter.outline.start + 0.01 ? later[0] : undefined;
    const word =
      (this.#selection.entries[0] ?? matched ?? moment)?.span ??
      chapter.element.querySelector("mark");
    if (word || chapter !== this.#open?.chapters.all[0]) {
      this.#transcript.reveal(word ?? chapter.element, word ? "center" : "start");
    }
  }

  /** @param {number} place in the contents */
  #choose(place) {
    const chapter = this.#open?.chapters.all[place];
    if (chapter) {
      this.#playFrom(chapter.outline.start);
      this.#transcript.reveal(chapter.element, "start");
    }
  }

  #here() {
    return (
      this.#current &&
      (Transcript.wordAt(this.#current, this.#player.time) ?? this.#current.entries[0])
    );
  }

  /** @param {1 | -1} step */
  #stepWord(step) {
    const { entries } = this.#transcript;
    const here = this.#here();
    this.#player.seek(
      (here && entries[entries.indexOf(here) + step]?.word.start) ?? this.#player.time,
    );
  }

  /** @param {Entry | undefined} first @param {Entry | undefined} last @param {"first" | "last"} kept if they are in the wrong order */
  #selectBetween(first, last, kept) {
    const { entries } = this.#transcript;
    const [from, to] = [first ? entries.indexOf(first) : -1, last ? entries.indexOf(last) : -1];
    const only = kept === "first" ? from : to;
    this.#selection.set(
      from >= 0 && from <= to ? entries.slice(from, to + 1) : entries.slice(only, only + 1),
    );
  }

  /** @param {number} seconds */
  #playFrom(seconds) {
    this.#selection.clear();
    this.#player.seek(seconds);
    this.#player.play();
  }

  #playNextMatch() {
    const matches = this.#open?.chapters.all.flatMap((chapter) => chapter.matches) ?? [];
    // Skips the match that is being led in to; after the last, starts over.
    const after = this.#player.time + (this.#player.playing ? LEAD_IN_SECONDS + 0.01 : 0);
    const next = matches.find(({ start }) => start >= after) ?? matches[0];
    const entry = next && this.#transcript.entries.find(({ word }) => word.start >= next.start);
    if (next && entry) {
      this.#playFrom(next.start - LEAD_IN_SECONDS);
      this.#transcript.reveal(entry.span, "center");
    }
  }

  /** @param {boolean} correcting whether a tap on a word edits it */
  #setCorrecting(correcting) {
    this.#correcting = correcting;
    setPressed(this.#correctButton, correcting);
    showNotice(correcting ? messages.correctTip : "");
    this.#editing.close();
  }

  /** @param {Entry[]} entries */
  #correct(entries) {
    if (this.#open && entries[0]?.story.editable) {
      this.#player.pause();
      this.#selection.clear();
      this.#editing.correct(entries, this.#open.chapters);
    }
  }
}

/** @param {string} text from the address */
function secondsIn(text) {
  return Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** @param {number} first @param {number} last */
function placesFrom(first, last) {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

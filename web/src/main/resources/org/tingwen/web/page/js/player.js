/** @import { Heading, Outline, Programme } from "./types.js" */

import { addressAt } from "./address.js";
import { programme as fetchProgramme, url } from "./api.js";
import { find, setPressed, showAll } from "./dom.js";
import { clock, messages } from "./messages.js";
import { whyNot } from "./requests.js";
import { Source } from "./source.js";
import { labelOf, titleOf } from "./story-text.js";

/** Playing starts this long before a match, so that the ear has something to go on. */
export const LEAD_IN_SECONDS = 1.5;
/** Further into a story than this, "previous" goes to its own start. */
const RESTART_SECONDS = 3;
/** Addresses round their times. */
const ROUNDING_SECONDS = 0.01;

/** The place of the story that was begun last by a time. @param {Outline[]} stories @param {number} seconds */
export function placeAt(stories, seconds) {
  const next = stories.findIndex(({ start }) => start > seconds + ROUNDING_SECONDS);
  return Math.max(0, (next < 0 ? stories.length : next) - 1);
}

/**
 * The bar at the foot of the page, which plays a whole recording. Fires `change` when it starts or
 * stops playing, `time` as the position moves, and `reached` at the end of a stretch that was asked for.
 */
export class Player extends EventTarget {
  #source = new Source();
  #title = find("#player-title", HTMLAnchorElement);
  #toggle = find("#player-toggle", HTMLButtonElement);
  #position = find("#player-position", HTMLInputElement);
  #clock = find("#player-time", HTMLElement);
  #speed = find("#player-speed", HTMLSelectElement);
  #problem = find("#player-problem", HTMLElement);
  /** @type {Programme | null} */
  #programme = null;
  /** @type {Heading | null} the hit that was asked for, if it was one */
  #hit = null;
  #stopAt = Infinity;
  #frame = 0;

  constructor() {
    super();
    this.#toggle.addEventListener("click", () => this.toggle());
    this.#position.addEventListener("input", () => this.seek(this.#position.valueAsNumber));
    this.#speed.addEventListener("change", () => this.changeSpeed(0));
    find("#player-previous", HTMLElement).addEventListener("click", () => this.skipStory(-1));
    find("#player-next", HTMLElement).addEventListener("click", () => this.skipStory(1));
    this.#source.addEventListener("time", () => this.#showPosition());
    this.#source.addEventListener("change", () => {
      setPressed(this.#toggle, this.playing);
      this.dispatchEvent(new Event("change"));
    });
    this.#source.addEventListener("failed", () => this.#explainFailure());
  }

  get recording() {
    return this.#programme?.recording;
  }

  get time() {
    return this.#source.time;
  }

  get playing() {
    return this.#source.playing;
  }

  /** The seconds that pass in a second: 0 while paused or waiting for the server. */
  get pace() {
    return this.#source.pace;
  }

  /** Whether the browser plays the video file itself. */
  get showsFile() {
    return this.#source.isFile;
  }

  /**
   * Plays from just before the hit's passage, or pauses or resumes it if it is the current one.
   * @param {Heading} hit
   */
  toggleHit(hit) {
    if (this.#isCurrent(hit) && !this.#source.ended) {
      this.toggle();
    } else {
      this.playHit(hit);
    }
  }

  /** @param {Heading} hit @param {number} until the second at which to stop */
  playHit(hit, until = Infinity) {
    const { id, recording, start, end } = hit;
    if (!recording) {
      return;
    }
    const seconds = Math.max(0, (start ?? 0) - LEAD_IN_SECONDS);
    if (recording === this.recording) {
      this.seek(seconds);
    } else {
      // The sound must start within the tap, so it does not wait for the outline.
      const only = { id, title: null, start: 0, end: end ?? 0, characters: 0, opening: "" };
      const unknown = { title: null, video: false, videoType: null, speakers: {} };
      this.#load({ recording, seconds: end ?? 0, ...unknown, stories: [only] }, seconds);
      this.#learnOutline(recording);
    }
    this.#hit = hit;
    this.#stopAt = until;
    this.play();
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Gets a programme ready at a moment. If that moment's story is playing, it plays on.
   * @param {Programme} programme @param {number} seconds @param {number} until
   */
  cue(programme, seconds, until = Infinity) {
    const playing = this.playing && this.recording === programme.recording;
    const story = placeAt(programme.stories, seconds);
    const inStory = placeAt(programme.stories, this.time + LEAD_IN_SECONDS) === story;
    this.#load(programme, playing && inStory ? this.time : seconds);
    this.#hit = null;
    this.#stopAt = until;
    if (playing) {
      this.play();
    }
  }

  toggle() {
    if (this.playing) {
      this.pause();
    } else {
      this.play();
    }
  }

  play() {
    this.#problem.textContent = "";
    this.#source.play();
  }

  pause() {
    this.#source.pause();
  }

  /** @param {number} seconds */
  seek(seconds) {
    this.#stopAt = Infinity;
    this.#source.seek(Math.max(0, seconds));
  }

  /** @param {1 | -1} step to the next story or the one before */
  skipStory(step) {
    const stories = this.#programme?.stories ?? [];
    const place = placeAt(stories, this.time);
    const again = step < 0 && this.time - (stories[place]?.start ?? 0) > RESTART_SECONDS;
    const story = stories[again ? place : Math.max(0, place + step)];
    if (story) {
      this.#hit = null;
      this.seek(story.start);
      this.dispatchEvent(new Event("change"));
    }
  }

  /** @param {number} steps how many of the listed speeds to go up, or down if negative */
  changeSpeed(steps) {
    const index = this.#speed.selectedIndex + steps;
    this.#speed.selectedIndex = Math.max(0, Math.min(this.#speed.length - 1, index));
    this.#source.setSpeed(Number(this.#speed.value));
  }

  /** @param {Heading} hit */
  isPlaying(hit) {
    return this.#isCurrent(hit) && this.playing;
  }

  /** Names the story that is playing, whose label may have changed. */
  showTitle() {
    const programme = this.#programme;
    const hit = this.#hit;
    // A lead-in belongs to the hit that it leads to.
    const seconds = Math.max(this.time, hit?.start ?? 0);
    const story = programme?.stories[placeAt(programme.stories, seconds)];
    if (programme && story) {
      const title = story.id === hit?.id ? titleOf(hit) : labelOf(story, programme);
      if (this.#title.textContent !== title) {
        this.#title.textContent = title;
      }
      this.#title.href = addressAt({ id: story.id, recording: programme.recording }, this.time);
    }
  }

  /** @param {Heading} hit */
  #isCurrent(hit) {
    return this.#hit?.id === hit.id && this.#hit.start === hit.start;
  }

  /** @param {Programme} programme @param {number} seconds */
  #load(programme, seconds) {
    this.#stopAt = Infinity;
    this.#adopt(programme);
    this.#problem.textContent = "";
    find("#player", HTMLElement).hidden = false;
    this.#source.open(programme.recording, programme.videoType, seconds);
  }

  /** @param {Programme} programme */
  #adopt(programme) {
    this.#programme = programme;
    showAll("#player .needs-stories", programme.stories.length > 1);
  }

  /** @param {string} recording */
  async #learnOutline(recording) {
    const guessed = this.#programme;
    const programme = await fetchProgramme(recording).catch(() => null);
    if (programme && this.#programme === guessed) {
      this.#adopt(programme);
      this.#showPosition();
    }
  }

  #showPosition() {
    const end = this.#source.duration ?? this.#programme?.seconds ?? 0;
    const label = `${clock(this.time)} / ${clock(end)}`;
    if (this.#clock.textContent !== label) {
      this.#clock.textContent = label;
      this.#position.max = String(Math.floor(end));
      this.#position.value = String(Math.floor(this.time));
      this.#position.setAttribute("aria-valuetext", label);
    }
    this.showTitle();
    this.dispatchEvent(new Event("time"));
    if (this.#stopAt < Infinity && (this.time >= this.#stopAt || this.#source.ended)) {
      this.#stopAt = Infinity;
      this.pause();
      this.dispatchEvent(new Event("reached"));
    }
    // Words are shorter than the time between a media element's own events.
    cancelAnimationFrame(this.#frame);
    if (this.playing) {
      this.#frame = requestAnimationFrame(() => this.#showPosition());
    }
  }

  async #explainFailure() {
    const recording = this.recording ?? "";
    const reason = await whyNot(url("audio.wav", { recording }));
    if (recording === this.recording) {
      this.#problem.textContent = reason ?? messages.unplayable;
    }
  }
}

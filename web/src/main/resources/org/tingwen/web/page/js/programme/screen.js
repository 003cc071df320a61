/** @import { Player } from "../player.js" */
/** @import { Programme } from "../types.js" */

import { url } from "../api.js";
import { find } from "../dom.js";
import { messages } from "../messages.js";
import { whyNot } from "../requests.js";

const PIECE_SECONDS = 10;
/** Dragging the slider passes many pieces, which are not worth converting. */
const SETTLING_MILLISECONDS = 150;
const RETRY_MILLISECONDS = 3000;
/** A picture that is off by less than the first is in step; by more than the second, it jumps. */
const [IN_STEP_SECONDS, ASTRAY_SECONDS] = [0.05, 0.5];
const CATCHING_UP = 0.15;

/**
 * A programme's picture. Where the browser cannot play the file, it shows silent pieces that the
 * server converts, in step with the player's sound: one plays while the next is fetched.
 */
export class Screen {
  #box = find("#screen", HTMLElement);
  #note = find("#screen-note", HTMLElement);
  #even = find("#piece-even", HTMLVideoElement);
  #odd = find("#piece-odd", HTMLVideoElement);
  /** @type {Programme | null} */
  #programme = null;
  #awaited = "";
  #timer = 0;
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    player.addEventListener("time", () => this.#follow());
    for (const piece of [this.#even, this.#odd]) {
      piece.addEventListener("loadeddata", () => this.#follow());
      piece.addEventListener("seeked", () => this.#follow());
      piece.addEventListener("error", () => this.#explainFailure(piece));
    }
    this.#box.addEventListener(
      "click",
      ({ target }) => target instanceof HTMLVideoElement && player.toggle(),
    );
    const enlarge = find("#full-screen", HTMLElement);
    enlarge.hidden = !document.fullscreenEnabled;
    enlarge.addEventListener("click", () =>
      document.fullscreenElement ? document.exitFullscreen() : this.#box.requestFullscreen(),
    );
  }

  /** @param {Programme | null} programme null when none is in view */
  show(programme) {
    this.#programme = programme?.video ? programme : null;
    this.#box.hidden = !this.#programme;
    document.documentElement.classList.toggle("watching", !this.#box.hidden);
    this.#note.textContent = "";
    this.#awaited = "";
    clearTimeout(this.#timer);
    for (const piece of [this.#even, this.#odd]) {
      unload(piece);
    }
    this.#follow();
  }

  #follow() {
    const { time, pace, recording, showsFile } = this.#player;
    const programme = this.#programme;
    if (!programme || programme.recording !== recording || showsFile) {
      return;
    }
    const last = Math.max(0, Math.ceil(programme.seconds / PIECE_SECONDS) - 1);
    const number = Math.min(last, Math.floor(time / PIECE_SECONDS));
    const [front, back] = number % 2 === 0 ? [this.#even, this.#odd] : [this.#odd, this.#even];
    const address = pieceUrl(programme, number);
    back.pause();
    if (front.getAttribute("src") !== address) {
      front.pause();
      this.#fetchSoon(front, address);
    } else if (front.readyState >= HTMLMediaElement.HAVE_CURRENT_DATA) {
      this.#cancelFetch();
      this.#note.textContent = "";
      front.hidden = false;
      back.hidden = true;
      keepInStep(front, time - number * PIECE_SECONDS, pace);
      const next = pieceUrl(programme, number + 1);
      if (pace > 0 && number < last && back.getAttribute("src") !== next) {
        back.src = next;
      }
    }
  }

  /** @param {HTMLVideoElement} piece @param {string} address */
  #fetchSoon(piece, address, milliseconds = SETTLING_MILLISECONDS) {
    if (this.#awaited === address) {
      return;
    }
    this.#cancelFetch();
    this.#awaited = address;
    this.#timer = setTimeout(() => {
      this.#awaited = "";
      this.#note.textContent ||= messages.converting;
      piece.src = address;
    }, milliseconds);
  }

  #cancelFetch() {
    clearTimeout(this.#timer);
    this.#awaited = "";
  }

  /** @param {HTMLVideoElement} piece */
  async #explainFailure(piece) {
    const address = piece.getAttribute("src") ?? "";
    const reason = await whyNot(address);
    if (piece.getAttribute("src") === address) {
      this.#note.textContent = reason ?? messages.noPicture;
      if (reason === messages.busy) {
        this.#fetchSoon(piece, address, RETRY_MILLISECONDS);
      }
    }
  }
}

/** @param {Programme} programme @param {number} number */
function pieceUrl({ recording }, number) {
  const start = number * PIECE_SECONDS;
  return url("video.webm", { recording, start: String(start), end: String(start + PIECE_SECONDS) });
}

/** @param {HTMLVideoElement} piece @param {number} seconds where it should be @param {number} pace */
function keepInStep(piece, seconds, pace) {
  const target = Math.min(seconds, piece.duration);
  const ahead = piece.currentTime - target;
  if (Math.abs(ahead) > (pace > 0 ? ASTRAY_SECONDS : IN_STEP_SECONDS) && !piece.seeking) {
    piece.currentTime = target;
  }
  if (pace === 0) {
    piece.pause();
    return;
  }
  piece.playbackRate =
    pace * (Math.abs(ahead) > IN_STEP_SECONDS ? 1 - Math.sign(ahead) * CATCHING_UP : 1);
  if (piece.paused && !piece.ended) {
    piece.play().catch(() => {}); // it rejects when the next piece takes over
  }
}

/** @param {HTMLVideoElement} piece */
function unload(piece) {
  piece.hidden = true;
  if (piece.hasAttribute("src")) {
    piece.removeAttribute("src");
    piece.load();
  }
}

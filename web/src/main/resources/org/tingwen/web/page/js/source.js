import { url } from "./api.js";
import { find } from "./dom.js";

/**
 * What plays a recording: its video file if the browser can, and otherwise its sound as the server
 * decodes it. Fires `time`, `change` when it starts or stops, and `failed`.
 */
export class Source extends EventTarget {
  #audio = find("#sound", HTMLAudioElement);
  #film = find("#film", HTMLVideoElement);
  /** @type {HTMLMediaElement} */
  #media = this.#audio;
  /** @type {Set<string>} the recordings whose files the browser has failed on */
  #unplayable = new Set();
  #recording = "";
  /** The position while nothing has loaded, when the element still says 0. */
  #wanted = 0;
  #meantToPlay = false;

  constructor() {
    super();
    for (const media of [this.#audio, this.#film]) {
      /** @param {string[]} types @param {() => void} action */
      const on = (types, action) => {
        for (const type of types) {
          media.addEventListener(type, () => media === this.#media && action());
        }
      };
      on(["timeupdate", "seeking", "durationchange", "emptied", "play", "pause", "waiting"], () =>
        this.#fire("time"),
      );
      on(["play", "pause", "emptied"], () => this.#fire("change"));
      on(["error"], () => this.#fail());
      // A browser that lacks the picture's codec may play the sound and say nothing.
      on(["loadedmetadata"], () => this.isFile && this.#film.videoWidth === 0 && this.#fail());
    }
  }

  get isFile() {
    return this.#media === this.#film;
  }

  get time() {
    return this.#media.readyState > 0 ? this.#media.currentTime : this.#wanted;
  }

  /** Null until it is known. */
  get duration() {
    return Number.isFinite(this.#media.duration) ? this.#media.duration : null;
  }

  get playing() {
    return !this.#media.paused;
  }

  get ended() {
    return this.#media.ended;
  }

  get pace() {
    const moving = this.playing && this.#media.readyState >= HTMLMediaElement.HAVE_FUTURE_DATA;
    return moving ? this.#media.playbackRate : 0;
  }

  /** @param {string} recording @param {string | null} videoType @param {number} seconds */
  open(recording, videoType, seconds) {
    const asFile =
      videoType && !this.#unplayable.has(recording) && this.#film.canPlayType(videoType);
    const media = asFile ? this.#film : this.#audio;
    if (recording !== this.#recording || media !== this.#media || media.error) {
      this.#recording = recording;
      this.#meantToPlay = false;
      this.#use(media, seconds);
    } else if (seconds !== this.time) {
      this.seek(seconds);
    }
    this.#fire("time");
  }

  play() {
    if (this.#media.error) {
      this.#use(this.#media, this.time);
    }
    this.#meantToPlay = true;
    // The promise also rejects when another recording takes over; real failures raise the error event.
    this.#media.play().catch(() => {});
  }

  pause() {
    this.#meantToPlay = false;
    this.#media.pause();
  }

  /** @param {number} seconds */
  seek(seconds) {
    this.#wanted = seconds;
    this.#media.currentTime = seconds;
    this.#fire("time");
  }

  /** @param {number} speed */
  setSpeed(speed) {
    for (const media of [this.#audio, this.#film]) {
      media.defaultPlaybackRate = speed;
      media.playbackRate = speed;
    }
  }

  /** @param {HTMLMediaElement} media @param {number} seconds */
  #use(media, seconds) {
    if (media !== this.#media) {
      this.#media.removeAttribute("src");
      this.#media.load();
      this.#media = media;
    }
    this.#wanted = seconds;
    this.#film.hidden = !this.isFile;
    const address = url(this.isFile ? "audio" : "audio.wav", { recording: this.#recording });
    media.src = `${address}#t=${seconds.toFixed(3)}`;
    this.#fire("change");
  }

  #fail() {
    if (!this.isFile) {
      this.pause();
      this.#fire("failed");
      return;
    }
    this.#unplayable.add(this.#recording);
    this.#use(this.#audio, this.time || this.#wanted);
    if (this.#meantToPlay) {
      this.play();
    }
    this.#fire("time");
  }

  /** @param {"time" | "change" | "failed"} type */
  #fire(type) {
    this.dispatchEvent(new Event(type));
  }
}

/** @file Everything that the scripts say to the user. */

/** @param {number} count */
const stories = (count) => `${count.toLocaleString("en")} ${count === 1 ? "story" : "stories"}`;

export const messages = {
  /** @param {string} query */
  pageTitle: (query) => (query ? `${query} – Tingwen` : "Tingwen"),
  /** @param {number} count */
  archiveSize: (count) => `${stories(count)} in this archive`,
  /** @param {number} count */
  found: (count) => (count === 1 ? stories(count) : `${stories(count)}, best match first`),
  /** @param {number} count */
  foundMore: (count) => `The best ${stories(count)}`,
  /** @param {string} title @param {string} time */
  playFrom: (title, time) => `Play ${title} from ${time}`,
  nothingFound: "No story matches. Try other words, or spell the sound in pinyin.",
  emptyQuery: "Type or speak something to search for.",
  searching: "Searching…",
  recognizing: "Working out what was said…",
  awaitingMicrophone: "Waiting for the microphone…",
  listening: "Listening. Pause when done.",
  noSpeech: "No speech was heard. Try again, closer to the microphone.",
  soundsAlike: "Sounds like the query",
  textOnly: "Text only",
  unreachable: "The server cannot be reached. Check that Tingwen is still running.",
  /** @param {number} status */
  serverFailed: (status) => `The server answered with error ${status}.`,
  fileTooLarge: "That file is larger than the limit of 20 MB for a spoken query.",
  unplayable: "This browser cannot play the recording’s format.",
  microphone: {
    insecure:
      "Browsers give the microphone only to pages on HTTPS or localhost, and this one is on plain HTTP.",
    denied: "The microphone is blocked for this page. Allow it in the browser’s site settings.",
    missing: "No microphone was found.",
    unusable: "The microphone could not be started. Another program may be using it.",
    unsupported: "This browser cannot record sound.",
  },
};

/**
 * Seconds as 1:05 or 1:02:05.
 * @param {number} seconds
 */
export function clock(seconds) {
  const whole = Math.floor(seconds);
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  /** @param {number} part */
  const padded = (part) => String(part).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

/** @file The server's routes. Each call rejects with an error whose message is for the user. */

import { messages } from "./messages.js";

/**
 * @typedef {object} Hit
 * @property {string} id
 * @property {string | null} title
 * @property {string | null} date
 * @property {string | null} station
 * @property {number | null} start the passage's second in the recording; null without audio
 * @property {string} snippet
 * @property {Highlight[]} highlights ordered, disjoint stretches of the snippet
 */

/** @typedef {{start: number, end: number, kind: "exact" | "sound"}} Highlight */

/** @typedef {{query: string, more: boolean, hits: Hit[]}} Results */

export const MAX_AUDIO_SECONDS = 60;
export const MAX_AUDIO_BYTES = 20 * 1024 * 1024;
export const MAX_HITS = 1000;

/**
 * @param {string | Blob} query typed or spoken
 * @param {number} top
 * @param {AbortSignal} signal
 * @returns {Promise<Results>}
 */
export async function search(query, top, signal) {
  const route = `api/search?top=${top}`;
  if (typeof query === "string") {
    return (await call(`${route}&${new URLSearchParams({ q: query })}`, { signal })).json();
  }
  if (query.size > MAX_AUDIO_BYTES) {
    throw new Error(messages.fileTooLarge);
  }
  return (await call(route, { method: "POST", body: query, signal })).json();
}

/** @returns {Promise<{stories: number}>} */
export async function health() {
  return (await call("api/health")).json();
}

/** @param {string} id */
export function audioUrl(id) {
  return `api/audio?${new URLSearchParams({ id })}`;
}

/**
 * Why the server cannot give a story's recording, which an audio element does not tell.
 * @param {string} id
 * @returns {Promise<string | null>} null if it can
 */
export function whyNoAudio(id) {
  return call(audioUrl(id), { headers: { Range: "bytes=0-0" }, cache: "no-store" }).then(
    () => null,
    (/** @type {Error} */ failure) => failure.message,
  );
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 */
async function call(url, options) {
  const response = await fetch(url, options).catch((cause) => {
    throw new Error(messages.unreachable, { cause });
  });
  if (!response.ok) {
    /** @type {{error?: string}} */
    const { error } = await response.json().catch(() => ({}));
    throw new Error(error ? asSentence(error) : messages.serverFailed(response.status));
  }
  return response;
}

/** @param {string} phrase */
function asSentence(phrase) {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

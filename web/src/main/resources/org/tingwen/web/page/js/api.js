/** @file The server's routes. */

/** @import { State } from "./address.js" */
/** @import { Archive, Edit, Hit, Indexing, Listed, Mention, Mentions, Overview, Programme, Receipt, Results, Story } from "./types.js" */

import { queryString } from "./address.js";
import { language, messages } from "./messages.js";
import { call, get, post, SignInNeeded, send } from "./requests.js";

export const MAX_AUDIO_SECONDS = 60;
export const MAX_AUDIO_BYTES = 20 * 1024 * 1024;
export const PAGE_SIZE = 10;
export const MENTIONS_PAGE_SIZE = 20;
export const BROWSED_PAGE_SIZE = 40;

/** @param {string} route @param {Record<string, string>} parameters */
export function url(route, parameters) {
  return `api/${route}?${queryString(parameters)}`;
}

/** Who reads the page in Traditional characters gets the stories in them too. */
export const script = language === "zh-Hant" ? "hant" : "";

/** Counted from 1. @param {State} state */
export function pageNumber({ page }) {
  return /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1;
}

/** @param {State} state @param {number} size */
function pageOf(state, size) {
  return { offset: String(size * (pageNumber(state) - 1)), top: String(size) };
}

/** @param {State} state */
function searchParameters({ q, sort, station, from, to, loose }) {
  return { q, sort, station, from, to, close: String(!loose) };
}

/** @param {State} state */
function selectionOf({ from, to, undated, station, programme }) {
  return { from, to, undated: undated && "true", station, programme };
}

/**
 * @param {State} state
 * @param {Blob | null} audio a spoken query, in place of the state's
 * @param {AbortSignal} signal
 * @returns {Promise<Results>}
 */
export async function search(state, audio, signal) {
  if (audio && audio.size > MAX_AUDIO_BYTES) {
    throw new Error(messages.fileTooLarge);
  }
  const extras = { tally: "true", sources: "true", script };
  const address = url("search", {
    ...searchParameters(state),
    ...pageOf(state, PAGE_SIZE),
    ...extras,
  });
  return (await call(address, { method: audio ? "POST" : "GET", body: audio, signal })).json();
}

/** @param {State} state */
export function spreadsheetUrl(state) {
  const { view, q, sort, station, from, to } = state;
  return view === "mentions"
    ? url("mentions.csv", { q, sort, station, from, to })
    : url("search.csv", { ...searchParameters(state), all: "true" });
}

/** A page of mentions, to be shown. @param {State} state @param {AbortSignal} signal */
export function mentions(state, signal) {
  const shown = { sort: state.sort, ...pageOf(state, MENTIONS_PAGE_SIZE), sources: "true", script };
  return mentionsOf(state.q, state, shown, signal);
}

/**
 * Any name's mentions, within a state's filters.
 * @param {string} q @param {State} state @param {Record<string, string>} options @param {AbortSignal} [signal]
 * @returns {Promise<Mentions>}
 */
export function mentionsOf(q, { station, from, to }, options, signal) {
  return get(url("mentions", { q, station, from, to, ...options }), signal);
}

/** @param {Mention[]} misheard @param {string} text @param {boolean} userWord @returns {Promise<Receipt>} */
export function mend(misheard, text, userWord) {
  const named = misheard.map(({ id, start, text: heard }) => ({ id, start, text: heard }));
  return post("api/mend", { text, userWord, mentions: named });
}

/** @param {AbortSignal} [signal] @returns {Promise<Archive>} */
export function archive(signal) {
  return get(url("archive", { script }), signal);
}

/** @param {State} state @param {AbortSignal} signal @returns {Promise<{total: number, stories: Listed[]}>} */
export function stories(state, signal) {
  const page = pageOf(state, BROWSED_PAGE_SIZE);
  return get(url("stories", { ...selectionOf(state), ...page, grouped: "true", script }), signal);
}

/** @param {State} state @param {AbortSignal} signal @returns {Promise<Overview>} */
export function calendar(state, signal) {
  return get(url("calendar", selectionOf(state)), signal);
}

/** @param {string} recording @param {AbortSignal} [signal] @returns {Promise<Programme>} */
export function programme(recording, signal) {
  return get(url("programme", { recording, script }), signal);
}

/**
 * @param {string} id
 * @param {string} q the query whose matches are to be marked, if any
 * @param {AbortSignal} [signal]
 * @returns {Promise<Story>}
 */
export function story(id, q, signal) {
  return get(url("story", { id, q, script }), signal);
}

/** @param {string} id @param {AbortSignal} signal @returns {Promise<{hits: Hit[]}>} */
export function related(id, signal) {
  return get(url("related", { id, top: "4", close: "true", sources: "true", script }), signal);
}

/** @param {string} id @param {AbortSignal} signal @returns {Promise<{peaks: number[]}>} */
export function waveform(id, signal) {
  return get(url("waveform", { id }), signal);
}

/** @param {string} id @param {string} q @param {Edit} edit @returns {Promise<Story>} */
export function correct(id, q, edit) {
  return post(url("corrections", { id, q, script }), edit);
}

/** @param {Receipt} receipt @returns {Promise<void>} */
export function undo(receipt) {
  return post("api/undo", receipt);
}

/** @param {string} id @param {string} q @param {string} title @returns {Promise<Story>} */
export function renameStory(id, q, title) {
  return post(url("title", { id, q, script }), { title });
}

/**
 * @param {string} recording @param {string} speaker @param {string} name
 * @returns {Promise<Pick<Programme, "speakers">>}
 */
export function renameSpeaker(recording, speaker, name) {
  return post(url("speaker", { recording }), { speaker, name });
}

/** @returns {Promise<Indexing>} */
export function indexing() {
  return get("api/indexing");
}

/** @param {File} file @param {(share: number) => void} onProgress */
export function upload(file, onProgress) {
  return send(url("uploads", { name: file.name }), file, onProgress);
}

/** @param {string} token */
export async function signIn(token) {
  if (!/^[!-~]+$/.test(token)) {
    throw new SignInNeeded(messages.wrongToken); // a header could not even carry it
  }
  await call("api/session", { method: "POST", headers: { Authorization: `Bearer ${token}` } });
}

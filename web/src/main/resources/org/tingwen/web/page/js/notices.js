/** @file What the page tells the reader, and screen readers announce. Each replaces the last. */

import { addressOf, stateForQuery } from "./address.js";
import { find, make } from "./dom.js";

const status = find("#status", HTMLElement);
const heard = find("#heard", HTMLElement);
const problem = find("#problem", HTMLElement);

const NOTICE_MILLISECONDS = 6000;
let noticeTimer = 0;

/** Tells for a moment, at the foot of a programme, what has just been done. @param {string} text */
export function showNotice(text) {
  const notice = find("#story-notice", HTMLElement);
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MILLISECONDS);
}

/** @param {string} text */
export function showStatus(text) {
  status.textContent = text;
  heard.hidden = true;
  problem.hidden = true;
}

/**
 * Adds to the status what a spoken query said.
 * @param {string} words
 * @param {string[]} others what else it may have said
 */
export function showHeard(words, others) {
  find("#heard-text", HTMLElement).textContent = words;
  find("#other-hearings", HTMLElement).hidden = others.length === 0;
  const links = others.map((other) =>
    make("a", { className: "button", href: addressOf(stateForQuery(other)) }, other),
  );
  find("#hearings", HTMLElement).replaceChildren(...links);
  heard.hidden = false;
}

/**
 * @param {unknown} failure an error whose message is meant for the user, or such a message
 * @param {{offerUpload?: boolean}} [options]
 */
export function showProblem(failure, { offerUpload = false } = {}) {
  showStatus("");
  find("#problem-text", HTMLElement).textContent = describe(failure);
  find("#upload-instead", HTMLElement).hidden = !offerUpload;
  problem.hidden = false;
}

/** @param {unknown} failure */
export function describe(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

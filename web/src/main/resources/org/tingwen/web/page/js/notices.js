/** @file The lines under the search box, which screen readers announce. Each replaces the last. */

import { find } from "./dom.js";

const status = find("#status", HTMLElement);
const heardLine = find("#heard", HTMLElement);
const problem = find("#problem", HTMLElement);

/**
 * @param {string} text
 * @param {string} [heard] the words recognized in a spoken query
 */
export function showStatus(text, heard = "") {
  status.textContent = text;
  find("#heard-text", HTMLElement).textContent = heard;
  heardLine.hidden = heard === "";
  problem.hidden = true;
}

/**
 * @param {unknown} failure an error whose message is meant for the user, or such a message
 * @param {{offerUpload?: boolean}} [options]
 */
export function showProblem(failure, { offerUpload = false } = {}) {
  showStatus("");
  const text = failure instanceof Error ? failure.message : String(failure);
  find("#problem-text", HTMLElement).textContent = text;
  find("#upload-instead", HTMLElement).hidden = !offerUpload;
  problem.hidden = false;
}

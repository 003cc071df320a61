/** @file Links that change the state, and those from page to page of a list. */

/** @import { State } from "./address.js" */

import { addressOf } from "./address.js";
import { pageNumber } from "./api.js";
import { find, icon, make } from "./dom.js";
import { messages } from "./messages.js";

/** Points a link at a state, or hides it. @param {HTMLAnchorElement} anchor @param {State | false} state */
export function pointAt(anchor, state) {
  anchor.hidden = !state;
  anchor.href = addressOf(state || {});
  return anchor;
}

/** @param {HTMLElement} nav @param {State} state @param {number} total @param {number} size of a page */
export function showPages(nav, state, total, size) {
  const page = pageNumber(state);
  const pages = Math.max(1, Math.ceil(total / size));
  nav.hidden = pages === 1 && page === 1;
  find("span", HTMLElement, nav).textContent = messages.pageOf(page, pages);
  pointAt(
    find('[rel="prev"]', HTMLAnchorElement, nav),
    page > 1 && { ...state, page: String(Math.min(page - 1, pages)) },
  );
  pointAt(
    find('[rel="next"]', HTMLAnchorElement, nav),
    page < pages && { ...state, page: String(page + 1) },
  );
}

/** Shows each filter that is in force, as a link that lifts it. @param {HTMLElement} row @param {State} state */
export function showFilters(row, state) {
  const { station, programme, from, to, undated } = state;
  /** @type {[string, Partial<State>][]} */
  const filters = [
    [from === to ? from : `${from} – ${to}`.trim(), { from: "", to: "" }],
    [undated && messages.undated, { undated: "" }],
    [station, { station: "" }],
    [programme, { programme: "" }],
  ];
  const chips = filters
    .filter(([label]) => label)
    .map(([label, lifted]) => {
      const href = addressOf({ ...state, ...lifted, page: "" });
      return make(
        "a",
        { className: "button chip", href, ariaLabel: messages.liftFilter(label) },
        label,
        icon("close"),
      );
    });
  row.replaceChildren(...chips);
  row.hidden = chips.length === 0;
}

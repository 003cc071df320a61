/** @file Hits over time, as bars that each narrow the search to their day, month or year. */

/** @import { State } from "./address.js" */

import { addressOf } from "./address.js";
import { find, make } from "./dom.js";
import { messages } from "./messages.js";

const MOST_BARS = 36;
const DAY_MILLISECONDS = 86_400_000;

/** How many characters of an ISO date name a day, a month and a year. */
const [DAY, MONTH, YEAR] = [10, 7, 4];

/** @typedef {{name: string, from: string, to: string}} Period */

/** @param {Record<string, number>} days the hits on each date @param {State} state */
export function showChart(days, state) {
  const dates = Object.keys(days).sort();
  const [first, last] = [dates[0], dates.at(-1)];
  find("#chart", HTMLElement).hidden = !first;
  if (!first || !last) {
    return;
  }
  const unit =
    [DAY, MONTH].find((size) => periods(first, last, size, MOST_BARS + 1).length <= MOST_BARS) ??
    YEAR;
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const [date, count] of Object.entries(days)) {
    counts.set(date.slice(0, unit), count + (counts.get(date.slice(0, unit)) ?? 0));
  }
  const most = Math.max(...counts.values());
  const bars = periods(first, last, unit, Infinity).map(({ name, from, to }) => {
    const count = counts.get(name);
    if (!count) {
      return make("span", {});
    }
    const title = `${name}: ${messages.stories(count)}`;
    const bar = make("a", { title, href: addressOf({ ...state, from, to, page: "" }) });
    bar.setAttribute("aria-label", title);
    bar.style.setProperty("--height", String(count / most));
    return bar;
  });
  find("#bars", HTMLElement).replaceChildren(...bars);
  const ends = new Set([first.slice(0, unit), last.slice(0, unit)]);
  find("#axis", HTMLElement).replaceChildren(...[...ends].map((end) => make("span", {}, end)));
}

/**
 * The periods that cover two dates and all between them, up to a limit.
 * @param {string} first @param {string} last @param {number} unit @param {number} limit
 * @returns {Period[]}
 */
function periods(first, last, unit, limit) {
  /** @param {number} time */
  const iso = (time) => new Date(time).toISOString().slice(0, DAY);
  const found = [];
  const cursor = new Date(first.slice(0, unit));
  while (cursor <= new Date(last) && found.length < limit) {
    const from = iso(cursor.getTime());
    if (unit === DAY) {
      cursor.setUTCDate(cursor.getUTCDate() + 1);
    } else {
      cursor.setUTCMonth(cursor.getUTCMonth() + (unit === MONTH ? 1 : 12));
    }
    found.push({ name: from.slice(0, unit), from, to: iso(cursor.getTime() - DAY_MILLISECONDS) });
  }
  return found;
}

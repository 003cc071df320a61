/** @file A month of the archive, in which each day with stories is a link. */

/** @import { State } from "../address.js" */

import { addressOf } from "../address.js";
import { find, make } from "../dom.js";
import { language, messages } from "../messages.js";
import { pointAt } from "../pager.js";

/** A Monday, from which the days of the week get their names. */
const MONDAY = Date.UTC(2024, 0, 1);
const DAY_MILLISECONDS = 86_400_000;

/** @param {Intl.DateTimeFormatOptions} options */
const formatter = (options) => new Intl.DateTimeFormat(language, { timeZone: "UTC", ...options });
const [MONTH, WEEKDAY, DATE] = [
  formatter({ year: "numeric", month: "long" }),
  formatter({ weekday: "narrow" }),
  formatter({ dateStyle: "full" }),
];

/** As "Thursday, July 25, 2024". @param {string} date */
export function longDate(date) {
  return DATE.format(new Date(date));
}

/** @param {State} state @param {string} month as 2024-07 @returns {State} */
export function stateOfMonth(state, month) {
  return { ...state, from: `${month}-01`, to: `${month}-${daysIn(month)}`, undated: "", page: "" };
}

/** @param {Record<string, number>} days the stories of each date @param {State} state */
export function showCalendar(days, state) {
  const months = [...new Set(Object.keys(days).map((date) => date.slice(0, 7)))].sort();
  const month = (state.from || state.to).slice(0, 7) || months.at(-1);
  find("#calendar", HTMLElement).hidden = !month;
  if (!month) {
    return;
  }
  const choices = [...new Set([...months, month])].sort();
  const select = find("#month", HTMLSelectElement);
  select.replaceChildren(...choices.map((name) => new Option(MONTH.format(new Date(name)), name)));
  select.value = month;
  const [earlier, later] = [
    choices[choices.indexOf(month) - 1],
    choices[choices.indexOf(month) + 1],
  ];
  pointAt(
    find("#earlier-month", HTMLAnchorElement),
    earlier ? stateOfMonth(state, earlier) : false,
  );
  pointAt(find("#later-month", HTMLAnchorElement), later ? stateOfMonth(state, later) : false);

  const names = Array.from({ length: 7 }, (_, i) =>
    make(
      "span",
      { className: "weekday", ariaHidden: "true" },
      WEEKDAY.format(MONDAY + i * DAY_MILLISECONDS),
    ),
  );
  const blanks = Array.from({ length: (new Date(month).getUTCDay() + 6) % 7 }, () =>
    make("span", {}),
  );
  const cells = Array.from({ length: daysIn(month) }, (_, i) => {
    const date = `${month}-${String(i + 1).padStart(2, "0")}`;
    return dayCell(date, days[date] ?? 0, state);
  });
  find("#days", HTMLElement).replaceChildren(...names, ...blanks, ...cells);
}

/** @param {string} date @param {number} count @param {State} state */
function dayCell(date, count, state) {
  const number = String(Number(date.slice(8)));
  if (count === 0) {
    return make("span", { ariaHidden: "true" }, number);
  }
  const title = `${longDate(date)}: ${messages.stories(count)}`;
  const href = addressOf({ ...state, from: date, to: date, undated: "", page: "" });
  const chosen = state.from === date && state.to === date;
  return make("a", { href, title, ariaLabel: title, ariaCurrent: chosen ? "date" : null }, number);
}

/** @param {string} month */
function daysIn(month) {
  const last = new Date(month);
  last.setUTCMonth(last.getUTCMonth() + 1, 0);
  return last.getUTCDate();
}

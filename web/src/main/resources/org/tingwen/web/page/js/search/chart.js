/** @import { State } from "../address.js" */
/** @import { Mentions } from "../types.js" */

import { addressOf, currentState, go } from "../address.js";
import { guardComposition } from "../composition.js";
import { find, icon, make } from "../dom.js";
import { messages, number } from "../messages.js";
import { periodsOver, sumIn } from "./periods.js";

export const MOST_NAMES = 4;
const MOST_PERIODS = 40;
/** A bar needs the first of these widths, and each period the second besides. */
const [BAR_PIXELS, GAP_PIXELS] = [4, 3];
/** For a chart that is folded away, and so has no width. */
const NARROWEST_PIXELS = 220;

/** The names that a state compares with its query. @param {State} state */
export function comparedIn({ vs }) {
  return [...new Set(vs.split("|").map((name) => name.trim()))]
    .filter(Boolean)
    .slice(0, MOST_NAMES - 1);
}

/** Mentions over time, as bars that each narrow the search to their day, month or year. */
export class Chart {
  #figure = find("#chart", HTMLElement);
  #bars = find("#bars", HTMLElement);
  #form = find("#compare", HTMLFormElement);
  #rate = find("#rate", HTMLInputElement);

  constructor() {
    const field = find("input", HTMLInputElement, this.#form);
    guardComposition(field);
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      const state = currentState();
      go({ ...state, vs: comparedIn({ ...state, vs: `${state.vs}|${field.value}` }).join("|") });
      field.value = "";
    });
    this.#rate.addEventListener("change", () =>
      go({ ...currentState(), rate: this.#rate.checked ? "1" : "" }),
    );
  }

  hide() {
    this.#figure.hidden = true;
  }

  /**
   * @param {Mentions[]} series
   * @param {Record<string, number> | null} airtime each date's seconds, to show mentions per hour of it
   * @param {State} state
   */
  show(series, airtime, state) {
    const dates = series.flatMap(({ days }) => Object.keys(days));
    this.#figure.hidden = dates.length === 0;
    this.#form.hidden = series.length >= MOST_NAMES;
    this.#rate.checked = airtime !== null;
    find("figcaption", HTMLElement, this.#figure).textContent = airtime
      ? messages.perHour
      : messages.overTime;
    const room =
      Math.max(this.#bars.clientWidth, NARROWEST_PIXELS) /
      (BAR_PIXELS * series.length + GAP_PIXELS);
    const columns = periodsOver(dates, Math.min(MOST_PERIODS, room)).map((period) => {
      const divisor = airtime ? sumIn(airtime, period) / 3600 : 1;
      return {
        period,
        values: series.map(({ days }) => (divisor > 0 ? sumIn(days, period) / divisor : 0)),
      };
    });
    const top = scaleFor(Math.max(0, ...columns.flatMap(({ values }) => values)), airtime === null);
    this.#bars.replaceChildren(
      ...columns.map(({ period: { name, from, to }, values }) => {
        if (values.every((value) => value === 0)) {
          return make("span", {});
        }
        const counts = series.map(({ query }, i) => `${query} ${number(values[i] ?? 0)}`);
        const title = `${name}: ${counts.join(messages.listSeparator)}`;
        const href = addressOf({ ...state, from, to, page: "" });
        return make(
          "a",
          { href, title, ariaLabel: title },
          ...values.map((value, i) => bar(value / top, i)),
        );
      }),
    );
    find("#scale", HTMLElement).replaceChildren(
      ...[top, top / 2, 0].map((tick) => make("span", {}, number(tick))),
    );
    const ends = new Set([columns[0]?.period.name ?? "", columns.at(-1)?.period.name ?? ""]);
    find("#axis", HTMLElement).replaceChildren(...[...ends].map((end) => make("span", {}, end)));
    find("#series", HTMLElement).replaceChildren(
      ...series.map((one, i) => legendOf(one, i, state)),
    );
  }
}

/** A round number at or above the highest value, whose half is round too. @param {number} highest @param {boolean} whole */
function scaleFor(highest, whole) {
  const least = Math.max(highest, whole || highest === 0 ? 2 : 0);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 4, 6, 8].find((step) => step * power >= least) ?? 10);
}

/** @param {number} height from 0 to 1 @param {number} series */
function bar(height, series) {
  const element = make("span", { className: `series-${series}` });
  element.style.height = height > 0 ? `max(2px, ${100 * height}%)` : "0";
  return element;
}

/** @param {Mentions} mentions @param {number} series @param {State} state */
function legendOf({ query, total }, series, state) {
  const compared = comparedIn(state);
  const href = addressOf({ ...state, vs: compared.filter((name) => name !== query).join("|") });
  const removal = make(
    "a",
    { className: "button tool", href, ariaLabel: messages.stopComparing(query) },
    icon("close"),
  );
  return make(
    "span",
    { className: `series-${series}` },
    messages.counted(query, total),
    compared.includes(query) ? removal : "",
  );
}

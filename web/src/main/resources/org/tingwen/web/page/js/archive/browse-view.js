/** @import { State } from "../address.js" */
/** @import { Count, Listed } from "../types.js" */

import { addressAt, currentState, go } from "../address.js";
import * as api from "../api.js";
import { find, make } from "../dom.js";
import { clock, messages } from "../messages.js";
import { showStatus } from "../notices.js";
import { pointAt, showFilters, showPages } from "../pager.js";
import { automaticMark, fileNameOf, stillOf, titleOf } from "../story-text.js";
import { longDate, showCalendar, stateOfMonth } from "./calendar.js";

/** The archive with no query: by day, station and programme, in the order of broadcast. */
export class BrowseView {
  #schedule = find("#schedule", HTMLElement);
  #station = find("#browse-station", HTMLSelectElement);
  #programme = find("#browse-programme", HTMLSelectElement);

  constructor() {
    const month = find("#month", HTMLSelectElement);
    month.addEventListener("change", () => go(stateOfMonth(currentState(), month.value)));
    this.#station.addEventListener("change", () =>
      go({ ...currentState(), station: this.#station.value, page: "" }),
    );
    this.#programme.addEventListener("change", () =>
      go({ ...currentState(), programme: this.#programme.value, page: "" }),
    );
  }

  /** @param {State} state @param {AbortSignal} signal */
  async show(state, signal) {
    showFilters(find("#browse-filters", HTMLElement), state);
    const [{ total, stories }, overview] = await Promise.all([
      api.stories(state, signal),
      api.calendar(state, signal),
    ]);
    const onDay = find("#days", HTMLElement).contains(document.activeElement);
    showCalendar(overview.days, state);
    offer(this.#station, overview.stations, state.station);
    offer(this.#programme, overview.programmes, state.programme);
    const undated = overview.undated > 0 &&
      !state.undated && { ...state, from: "", to: "", undated: "1", page: "" };
    pointAt(find("#undated", HTMLAnchorElement), undated).textContent = messages.counted(
      messages.undated,
      overview.undated,
    );
    this.#schedule.replaceChildren(...runsOf(stories, ({ date }) => date).flatMap(dayOf));
    showPages(find("#browse-pages", HTMLElement), state, total, api.BROWSED_PAGE_SIZE);
    showStatus(total > 0 ? messages.stories(total) : messages.nothingThere);
    if (onDay || !document.activeElement?.closest("#browse .sidebar")) {
      this.#schedule.focus({ preventScroll: true });
    }
  }

  clear() {
    this.#schedule.replaceChildren();
  }
}

/** Lists names after the option for all. @param {HTMLSelectElement} select @param {Count[]} counts @param {string} chosen */
function offer(select, counts, chosen) {
  const missing = chosen && !counts.some(({ name }) => name === chosen);
  select.length = 1;
  for (const { name, stories } of counts) {
    select.add(new Option(messages.counted(name, stories), name));
  }
  if (missing) {
    select.add(new Option(chosen, chosen));
  }
  select.value = chosen;
}

/**
 * Cuts a list wherever a key changes.
 * @param {Listed[]} stories @param {(story: Listed) => string | null} keyOf
 * @returns {[Listed, ...Listed[]][]}
 */
function runsOf(stories, keyOf) {
  /** @type {[Listed, ...Listed[]][]} */
  const runs = [];
  for (const story of stories) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(story)) {
      run.push(story);
    } else {
      runs.push([story]);
    }
  }
  return runs;
}

/** @param {[Listed, ...Listed[]]} stories of one date */
function dayOf(stories) {
  const { date } = stories[0];
  const recordings = runsOf(stories, ({ id, recording }) => recording ?? `\n${id}`);
  return [
    make("h2", { className: "label" }, date ? longDate(date) : messages.undated),
    ...recordings.map(recordingOf),
  ];
}

/** @param {[Listed, ...Listed[]]} stories of one recording */
function recordingOf(stories) {
  const [first] = stories;
  const alone = stories.length === 1;
  const title = alone ? titleOf(first) : (first.programme ?? fileNameOf(first.recording ?? ""));
  const link = make("a", { href: addressAt(first, alone ? first.start : 0) }, title);
  const length =
    first.start === null ? messages.textOnly : clock((stories.at(-1)?.end ?? 0) - first.start);
  const facts = [
    first.time?.slice(0, 5),
    first.station,
    alone && first.programme !== title && first.programme,
    length,
  ];
  const rows = stories.map((story) => {
    const start = make("span", { className: "start" }, clock(story.start ?? 0));
    return make(
      "li",
      {},
      make(
        "a",
        { href: addressAt(story, story.start) },
        start,
        make("span", { lang: "zh" }, titleOf(story)),
      ),
    );
  });
  return make(
    "section",
    { className: "hit card" },
    stillOf(first),
    make("h3", { lang: "zh" }, link, alone ? automaticMark(first) : ""),
    make("p", { className: "facts" }, facts.filter(Boolean).join(" · ")),
    alone
      ? make("p", { className: "summary", lang: "zh" }, first.snippet)
      : make("ol", { className: "story-list" }, ...rows),
  );
}

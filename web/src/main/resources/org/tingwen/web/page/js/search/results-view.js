/** @import { State } from "../address.js" */
/** @import { Player } from "../player.js" */
/** @import { Archive, Mentions, Results } from "../types.js" */

import { currentState, go } from "../address.js";
import * as api from "../api.js";
import { find, showAll } from "../dom.js";
import { messages } from "../messages.js";
import { showStatus } from "../notices.js";
import { pointAt, showFilters, showPages } from "../pager.js";
import { Chart, comparedIn } from "./chart.js";
import { HitList } from "./hit-list.js";
import { Mending } from "./mending.js";
import { MentionList } from "./mention-list.js";
import { namesIn, showVerdicts, verdictOn } from "./verdict.js";

/** A page of a query's stories or mentions, with the controls that narrow and order them. */
export class ResultsView {
  #view = find("#results", HTMLElement);
  #list = find("#hits", HTMLOListElement);
  #foot = find("#results-foot", HTMLElement);
  #export = find("#export", HTMLAnchorElement);
  #controls = {
    sort: find("#sort", HTMLSelectElement),
    station: find("#station", HTMLSelectElement),
    from: find("#from", HTMLInputElement),
    to: find("#to", HTMLInputElement),
  };
  #chart = new Chart();
  #mending = new Mending();
  /** @type {Archive | null} */
  #archive = null;
  #hits;
  #mentions;

  /** @param {Player} player */
  constructor(player) {
    this.#hits = new HitList(this.#list, player);
    this.#mentions = new MentionList(this.#hits, player);
    find("#refine", HTMLDetailsElement).open = matchMedia("(min-width: 56rem)").matches;
    for (const [name, control] of Object.entries(this.#controls)) {
      control.addEventListener("change", () => {
        // A year that is still being typed is out of the field's range.
        if (control.checkValidity()) {
          go({ ...currentState(), [name]: control.value, page: "" });
        }
      });
    }
  }

  /** Sets the controls, and dims the old hits until the new ones come. @param {State} state */
  prepare(state) {
    this.setBusy(true);
    this.#offerStation(state.station);
    for (const name of /** @type {const} */ (["sort", "station", "from", "to"])) {
      if (this.#controls[name].value !== state[name]) {
        this.#controls[name].value = state[name];
      }
    }
    const unfiltered = { ...state, station: "", from: "", to: "", page: "" };
    pointAt(find("#clear-filters", HTMLAnchorElement), isFiltered(state) && unfiltered);
    showFilters(find("#active-filters", HTMLElement), state);
    this.#showTab(state);
  }

  /** @param {Results} results @param {State} state */
  showStories(results, state) {
    const { hits, weights, total, more } = results;
    this.#mentions.hide();
    this.#mending.offer(false, state);
    this.#hits.show(hits, weights);
    this.#showCount(total, api.PAGE_SIZE, state);
    find("#loose-offer", HTMLElement).hidden = more && !state.loose;
    const loose = pointAt(find("#loose", HTMLAnchorElement), {
      ...state,
      loose: state.loose ? "" : "1",
      page: "",
    });
    loose.textContent = state.loose ? messages.hideLoose : messages.showLoose;
    showStatus(countOf(results, state));
  }

  /** @param {Mentions} mentions @param {State} state @returns {boolean} whether it has stepped to one */
  showMentions(mentions, state) {
    this.#showCount(mentions.total, api.MENTIONS_PAGE_SIZE, state);
    find("#loose-offer", HTMLElement).hidden = true;
    showStatus(verdictOn(mentions, isFiltered(state)));
    return this.#mentions.show(mentions, state);
  }

  /**
   * Adds what the list need not wait for: the counts of mentions, their chart, and the stations.
   * @param {State} state @param {Mentions | null} listed the query's, if they are what is shown @param {AbortSignal} signal
   */
  async complete(state, listed, signal) {
    const names = listed ? comparedIn(state).filter((name) => name !== state.q) : namesIn(state.q);
    const [archive, overview, ...others] = await Promise.all([
      this.#archive ?? api.archive(signal),
      listed && state.rate ? api.calendar(state, signal) : null,
      ...names.map((name) => api.mentionsOf(name, state, { top: "1" }, signal)),
    ]);
    this.#archive = archive;
    for (const station of archive.stations) {
      this.#offerStation(station);
    }
    this.#mending.offer(archive.editable && Boolean(listed?.total), state);
    showVerdicts(listed ? [] : others, isFiltered(state), state);
    this.#chart.show(listed ? [listed, ...others] : others, overview?.airtime ?? null, state);
  }

  /** Leaves the first hit one Tab away, unless a control is being set. */
  focus() {
    if (!document.activeElement?.closest("#refine, #chart")) {
      this.#list.focus({ preventScroll: true });
    }
  }

  clear() {
    this.setBusy(false);
    this.#mentions.hide();
    this.#hits.show([]);
    this.#chart.hide();
    showVerdicts([], false, currentState());
    this.#foot.hidden = true;
    this.#export.hidden = true;
  }

  /** Called whenever the address changes. */
  leave() {
    this.#mentions.leave();
  }

  /** @param {boolean} busy whether a search is under way */
  setBusy(busy) {
    this.#list.setAttribute("aria-busy", String(busy));
  }

  /** @param {State} state */
  #showTab(state) {
    const ofMentions = state.view === "mentions";
    const stories = pointAt(find("#stories-tab", HTMLAnchorElement), {
      ...state,
      view: "",
      page: "",
    });
    const mentions = pointAt(find("#mentions-tab", HTMLAnchorElement), {
      ...state,
      view: "mentions",
      page: "",
    });
    stories.ariaCurrent = ofMentions ? null : "page";
    mentions.ariaCurrent = ofMentions ? "page" : null;
    showAll("#results .needs-mentions", ofMentions);
    showAll("#results .needs-ranking", !ofMentions);
    const home = find(ofMentions ? "#chart-above" : "#chart-beside", HTMLElement);
    if (home.childElementCount === 0) {
      this.#chart.hide();
      home.append(find("#chart", HTMLElement, this.#view));
    }
  }

  /** @param {number} total @param {number} pageSize @param {State} state */
  #showCount(total, pageSize, state) {
    this.setBusy(false);
    this.#foot.hidden = false;
    this.#export.href = api.spreadsheetUrl(state);
    this.#export.hidden = total === 0;
    showPages(find("#pages", HTMLElement), state, total, pageSize);
  }

  /** @param {string} name */
  #offerStation(name) {
    const { station } = this.#controls;
    if (![...station.options].some((option) => option.value === name)) {
      station.add(new Option(name, name));
    }
  }
}

/** @param {State} state */
function isFiltered({ station, from, to }) {
  return Boolean(station || from || to);
}

/** A count must not pass loose matches off as stories about the query. @param {Results} results @param {State} state */
function countOf({ hits, total, more }, state) {
  const loose = hits.filter(({ match }) => match === "loose").length;
  if (total === 0) {
    return isFiltered(state) ? messages.nothingFiltered : messages.nothingFound;
  }
  if (loose === hits.length && api.pageNumber(state) === 1 && (!more || state.loose)) {
    return messages.onlyLoose;
  }
  const count = messages.stories(total);
  return loose > 0 || state.loose ? messages.withLoose(count) : count;
}

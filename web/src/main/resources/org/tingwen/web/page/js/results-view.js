/** @import { State } from "./address.js" */
/** @import { Results } from "./api.js" */
/** @import { Player } from "./player.js" */

import { addressOf, currentState, go } from "./address.js";
import { archive, PAGE_SIZE, pageNumber, spreadsheetUrl } from "./api.js";
import { showChart } from "./chart.js";
import { find } from "./dom.js";
import { HitList } from "./hit-list.js";
import { messages } from "./messages.js";
import { showStatus } from "./notices.js";

/** A page of hits, with the controls that narrow and order them. */
export class ResultsView {
  #list = find("#hits", HTMLOListElement);
  #foot = find("#results-foot", HTMLElement);
  #export = find("#export", HTMLAnchorElement);
  #controls = {
    sort: find("#sort", HTMLSelectElement),
    station: find("#station", HTMLSelectElement),
    from: find("#from", HTMLInputElement),
    to: find("#to", HTMLInputElement),
  };
  #stationsAsked = false;
  #hits;

  /** @param {Player} player */
  constructor(player) {
    this.#hits = new HitList(this.#list, player);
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
    link("#clear-filters", isFiltered(state) && unfiltered);
  }

  /** @param {Results} results @param {State} state */
  show(results, state) {
    this.setBusy(false);
    this.#hits.show(results.hits, results.weights);
    showChart(results.days, state);
    this.#export.href = spreadsheetUrl(state);
    this.#export.hidden = results.total === 0;
    this.#showFoot(results, state);
    const count = messages.stories(results.total);
    if (results.total === 0) {
      showStatus(isFiltered(state) ? messages.nothingFiltered : messages.nothingFound);
    } else {
      showStatus(state.loose ? messages.withLoose(count) : count);
    }
    if (this.#foot.contains(document.activeElement)) {
      this.#list.focus({ preventScroll: true });
    }
    this.#loadStations();
  }

  clear() {
    this.setBusy(false);
    this.#hits.show([]);
    showChart({}, currentState());
    this.#foot.hidden = true;
    this.#export.hidden = true;
  }

  /** @param {boolean} busy whether a search is under way */
  setBusy(busy) {
    this.#list.setAttribute("aria-busy", String(busy));
  }

  /** @param {Results} results @param {State} state */
  #showFoot({ total, more }, state) {
    const page = pageNumber(state);
    const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
    this.#foot.hidden = false;
    find("#pages", HTMLElement).hidden = pages === 1 && page === 1;
    find("#page", HTMLElement).textContent = messages.pageOf(page, pages);
    link("#previous", page > 1 && { ...state, page: String(Math.min(page - 1, pages)) });
    link("#next", more && { ...state, page: String(page + 1) });
    find("#loose-offer", HTMLElement).hidden = more && !state.loose;
    const loose = link("#loose", { ...state, loose: state.loose ? "" : "1", page: "" });
    loose.textContent = state.loose ? messages.hideLoose : messages.showLoose;
  }

  async #loadStations() {
    if (this.#stationsAsked) {
      return;
    }
    this.#stationsAsked = true;
    try {
      for (const station of (await archive()).stations) {
        this.#offerStation(station);
      }
    } catch {
      this.#stationsAsked = false; // the hits stand without them, and the next search asks again
    }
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

/** Points a link at a state, or hides it. @param {string} selector @param {State | false} state */
function link(selector, state) {
  const anchor = find(selector, HTMLAnchorElement);
  anchor.hidden = !state;
  anchor.href = addressOf(state || {});
  return anchor;
}

/** @file The page's whole state, which lives in its address so that back and bookmarks work. */

const BLANK = {
  view: "",
  q: "",
  sort: "",
  station: "",
  from: "",
  to: "",
  undated: "",
  programme: "",
  loose: "",
  vs: "",
  rate: "",
  page: "",
  story: "",
  recording: "",
  t: "",
  end: "",
};

/** What names a place in a recording or a story, and not the list that it was found in. */
export const NOWHERE = { story: "", recording: "", t: "", end: "" };

/**
 * @typedef {typeof BLANK} State an empty value is the default. `t` is a second in the `recording`
 * or the `story`, and `end` ends a quotation that starts there. `vs` has the names that the chart
 * compares with the query, parted by bars.
 */

/**
 * @typedef {object} Visit what an entry of the history remembers besides its address
 * @property {string} [cameFrom] the address of the entry before
 * @property {string} [leftBy] the link that was followed from it
 * @property {number} [scroll]
 */

/** @returns {State} */
export function currentState() {
  const parameters = new URLSearchParams(location.search);
  const state = { ...BLANK };
  for (const name of /** @type {(keyof State)[]} */ (Object.keys(BLANK))) {
    state[name] = parameters.get(name) ?? "";
  }
  return { ...state, q: state.q.trim() };
}

/**
 * The state of a new query, which keeps the order and the filters of the last one.
 * @param {string} q
 * @returns {State}
 */
export function stateForQuery(q) {
  const { view, sort, station, from, to } = currentState();
  return view === "browse" ? { ...BLANK, q } : { ...BLANK, view, q, sort, station, from, to };
}

/**
 * A moment, named by its recording if there is one: a new cut would give its story another id.
 * @param {{id: string, recording: string | null}} story
 * @param {number | null} [start]
 * @param {number | null} [end]
 */
export function placeOf({ id, recording }, start, end) {
  const times = { t: start ? start.toFixed(2) : "", end: end ? end.toFixed(2) : "" };
  return { ...NOWHERE, ...(recording ? { recording, ...times } : { story: id }) };
}

/**
 * The address of a moment, with the way back to the present list.
 * @param {{id: string, recording: string | null}} story @param {number | null} start
 */
export function addressAt(story, start) {
  return addressOf({ ...currentState(), ...placeOf(story, start) });
}

/** @param {Record<string, string>} values those that are empty are left out */
export function queryString(values) {
  return String(new URLSearchParams(Object.entries(values).filter(([, value]) => value !== "")));
}

/** @param {Partial<State>} state */
export function addressOf(state) {
  return `?${queryString(state)}`;
}

/** Adds a state to the history, without showing it. @param {State} state */
export function record(state) {
  if (addressOf(state) !== addressOf(currentState())) {
    history.pushState(null, "", addressOf(state));
  }
}

/** @param {State} state */
export function go(state) {
  record(state);
  window.dispatchEvent(new Event("statechange"));
}

/**
 * Calls back whenever the state changes: by `go`, by a link within the page, or by the history.
 * @param {() => void} show
 */
export function followAddress(show) {
  history.scrollRestoration = "manual"; // the browser would scroll before the list is there
  window.addEventListener("statechange", show);
  window.addEventListener("popstate", show);
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest('a[href^="?"]');
    const forNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!(link instanceof HTMLAnchorElement) || forNewTab || event.defaultPrevented) {
      return;
    }
    event.preventDefault();
    const target = link.getAttribute("href") ?? "";
    if (link.matches(".back") && visit().cameFrom === target) {
      history.back();
      return;
    }
    history.replaceState({ ...visit(), leftBy: target, scroll: scrollY }, "");
    history.pushState({ cameFrom: addressOf(currentState()) }, "", target);
    window.scrollTo(0, 0);
    show();
  });
  show();
}

/** Puts the reader where they were, if they have come back to a list. Tells whether they have. */
export function returnToPlace() {
  const { leftBy, scroll } = visit();
  const link = [...document.querySelectorAll("main a")].find(
    (candidate) => candidate.getAttribute("href") === leftBy && !candidate.closest("[hidden]"),
  );
  if (!(link instanceof HTMLElement)) {
    return false;
  }
  window.scrollTo(0, scroll ?? 0);
  link.focus({ preventScroll: true });
  return true;
}

/** @returns {Visit} */
function visit() {
  return history.state ?? {};
}

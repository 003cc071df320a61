/** @file The page's whole state, which lives in its address so that back and bookmarks work. */

const BLANK = {
  q: "",
  sort: "",
  station: "",
  from: "",
  to: "",
  loose: "",
  page: "",
  story: "",
  t: "",
};

/** @typedef {typeof BLANK} State an empty value is the default; `t` is a second in `story` */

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
 * The state of a new query, which keeps the order and the filters.
 * @param {string} q
 * @returns {State}
 */
export function stateForQuery(q) {
  return { ...currentState(), q, loose: "", page: "", story: "", t: "" };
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
  window.addEventListener("statechange", show);
  window.addEventListener("popstate", show);
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest('a[href^="?"]');
    const forNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (link instanceof HTMLAnchorElement && !forNewTab) {
      event.preventDefault();
      history.pushState(null, "", link.href);
      window.scrollTo(0, 0);
      show();
    }
  });
  show();
}

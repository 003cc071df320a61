/** @file Ties the page's parts together. The address holds the query, so back and bookmarks work. */

import { health, MAX_HITS, search } from "./api.js";
import { find } from "./dom.js";
import { HitList } from "./hit-list.js";
import { messages } from "./messages.js";
import { showProblem, showStatus } from "./notices.js";
import { Player } from "./player.js";
import { SearchBox } from "./search-box.js";
import { VoiceInput } from "./voice-input.js";

const PAGE_SIZE = 20;

const player = new Player();
const hitList = new HitList(player);
const more = find("#more", HTMLButtonElement);
const searchBox = new SearchBox((query) => (query ? ask(query) : showStatus(messages.emptyQuery)));
const voiceInput = new VoiceInput({
  onRecording() {
    interrupt();
    player.pause();
  },
  onAudio: ask,
});

let pending = new AbortController();

/** Stops whatever is under way, so that a late answer cannot replace a newer one. */
function interrupt() {
  voiceInput.cancel();
  hitList.setBusy(false);
  pending.abort();
  pending = new AbortController();
  return pending.signal;
}

function queryInAddress() {
  return new URLSearchParams(location.search).get("q")?.trim() ?? "";
}

/** @param {string} query empty for the welcome view */
function showQuery(query) {
  if (query !== queryInAddress()) {
    history.pushState(null, "", `?${new URLSearchParams({ q: query })}`);
  }
  document.title = messages.pageTitle(query);
  document.body.dataset.view = query ? "results" : "welcome";
  searchBox.show(query);
}

function clearHits() {
  hitList.show([]);
  more.hidden = true;
}

/**
 * @param {string | Blob} query typed or spoken
 * @param {number} [top]
 */
async function ask(query, top = PAGE_SIZE) {
  const signal = interrupt();
  const typed = typeof query === "string";
  if (typed) {
    showQuery(query);
  }
  showStatus(typed ? messages.searching : messages.recognizing);
  hitList.setBusy(true);
  try {
    const results = await search(query, top, signal);
    const heard = typed ? "" : results.query;
    if (heard) {
      showQuery(heard);
    } else if (!typed) {
      throw new Error(messages.noSpeech);
    }
    hitList.show(results.hits);
    more.hidden = !results.more || top >= MAX_HITS;
    const count = results.more ? messages.foundMore : messages.found;
    showStatus(hitList.length > 0 ? count(hitList.length) : messages.nothingFound, heard);
  } catch (failure) {
    if (signal.aborted) {
      return;
    }
    clearHits();
    showProblem(failure);
  }
  hitList.setBusy(false);
}

async function welcome() {
  const signal = interrupt();
  showQuery("");
  clearHits();
  showStatus("");
  if (matchMedia("(pointer: fine)").matches) {
    searchBox.focus(); // on a touch screen, the keyboard would cover the page
  }
  await health().then(
    ({ stories }) => signal.aborted || showStatus(messages.archiveSize(stories)),
    (failure) => signal.aborted || showProblem(failure),
  );
}

function followAddress() {
  const query = queryInAddress();
  return query ? ask(query) : welcome();
}

more.addEventListener("click", async () => {
  const shown = hitList.length;
  await ask(queryInAddress(), shown + PAGE_SIZE);
  hitList.focus(shown);
});
window.addEventListener("popstate", followAddress);
followAddress();

/** @file Ties the page's parts together, and shows the view that the address asks for. */

/** @import { State } from "./address.js" */

import {
  currentState,
  followAddress,
  go,
  record,
  returnToPlace,
  stateForQuery,
} from "./address.js";
import * as api from "./api.js";
import { BrowseView } from "./archive/browse-view.js";
import { IndexingPanel } from "./archive/indexing.js";
import { Uploads } from "./archive/uploads.js";
import { WelcomeView } from "./archive/welcome-view.js";
import { find } from "./dom.js";
import { messages } from "./messages.js";
import { showHeard, showProblem, showStatus } from "./notices.js";
import { Player } from "./player.js";
import { programmeOf } from "./programme/head.js";
import { ProgrammeView } from "./programme/programme-view.js";
import { SignInNeeded } from "./requests.js";
import { ResultsView } from "./search/results-view.js";
import { SearchBox } from "./search/search-box.js";
import { applySettings } from "./settings.js";
import { addShortcuts } from "./shortcuts.js";
import { VoiceInput } from "./voice/voice-input.js";

applySettings();

const player = new Player();
const indexing = new IndexingPanel();
const uploads = new Uploads();
const welcomeView = new WelcomeView(player, indexing);
const browseView = new BrowseView();
const resultsView = new ResultsView(player);
const programmeView = new ProgrammeView(player);
const tokenField = find("#token", HTMLInputElement);
const searchBox = new SearchBox((query) =>
  query ? go(stateForQuery(query)) : showStatus(messages.emptyQuery),
);
const voiceInput = new VoiceInput({
  onRecording() {
    interrupt();
    player.pause();
  },
  onAudio: (audio) => attempt((signal) => hear(audio, signal)),
});

let pending = new AbortController();
/** Lasts for as long as a view is shown, which a spoken query that is given up does not end. */
let shown = new AbortController();

/** Stops whatever is under way, so that a late answer cannot replace a newer one. */
function interrupt() {
  voiceInput.cancel();
  resultsView.setBusy(false);
  pending.abort();
  pending = new AbortController();
  return pending.signal;
}

/** @param {(signal: AbortSignal) => Promise<void>} work */
async function attempt(work) {
  const signal = interrupt();
  try {
    await work(signal);
    indexing.follow();
  } catch (failure) {
    if (signal.aborted) {
      return;
    }
    if (failure instanceof SignInNeeded) {
      showView("sign-in", "");
      showStatus("");
      tokenField.focus();
    } else {
      resultsView.clear();
      browseView.clear();
      showProblem(failure);
    }
  }
}

/**
 * @param {"welcome" | "browse" | "results" | "story" | "sign-in" | "none"} view
 * @param {string} title
 */
function showView(view, title) {
  document.title = title ? `${title} – Tingwen` : "Tingwen";
  document.body.dataset.view = view;
  for (const section of document.querySelectorAll("main > [data-view]")) {
    section.toggleAttribute("hidden", section.getAttribute("data-view") !== view);
  }
}

/** Ends the view that is shown, and gives the signal that will end the next. */
function leaveView() {
  shown.abort();
  resultsView.leave();
  shown = new AbortController();
  return shown.signal;
}

/** @param {AbortSignal} signal */
async function welcome(signal) {
  showView("welcome", "");
  showStatus("");
  if (matchMedia("(pointer: fine)").matches) {
    searchBox.focus(); // on a touch screen, the keyboard would cover the page
  }
  await welcomeView.show(signal);
  returnToPlace();
}

/** @param {State} state @param {AbortSignal} signal */
async function browse(state, signal) {
  showView("browse", messages.browse);
  await browseView.show(state, signal);
  returnToPlace();
}

/** @param {State} state @param {AbortSignal} signal */
async function search(state, signal) {
  showView("results", state.q);
  showStatus(messages.searching);
  resultsView.prepare(state);
  const mentions = state.view === "mentions" ? await api.mentions(state, signal) : null;
  const stepped = mentions && resultsView.showMentions(mentions, state);
  if (!mentions) {
    resultsView.showStories(await api.search(state, null, signal), state);
  }
  if (!stepped && !searchBox.differsFrom(state.q)) {
    resultsView.focus();
  }
  await resultsView.complete(state, mentions, signal);
  returnToPlace(); // only now, since the chart moves the list down
}

/** @param {Blob} audio @param {AbortSignal} signal */
async function hear(audio, signal) {
  showStatus(messages.recognizing);
  const results = await api.search(stateForQuery(""), audio, signal);
  if (!results.query) {
    showProblem(messages.noSpeech);
    return;
  }
  const state = { ...stateForQuery(results.query), view: "" };
  leaveView();
  record(state);
  searchBox.show(state.q);
  showView("results", state.q);
  resultsView.prepare(state);
  resultsView.showStories(results, state);
  showHeard(state.q, results.hearings ?? []);
  await resultsView.complete(state, null, signal);
}

/** @param {State} state @param {AbortSignal} signal */
async function openProgramme(state, signal) {
  showView("none", "");
  showStatus("");
  const story = state.recording ? null : await api.story(state.story, state.q, signal);
  const programme =
    story && !story.recording
      ? programmeOf(story)
      : await api.programme(story?.recording ?? state.recording, signal);
  const show = await programmeView.prepare(programme, story, state, signal);
  showView("story", "");
  show();
}

function showAddress() {
  const state = currentState();
  const left = leaveView();
  searchBox.show(state.q);
  attempt((signal) => {
    if (state.story || state.recording) {
      return openProgramme(state, left);
    }
    if (state.q) {
      return search(state, signal);
    }
    return state.view === "browse" ? browse(state, signal) : welcome(left);
  });
}

indexing.addEventListener("update", () => uploads.allow(indexing.latest?.uploadLimit ?? null));
addShortcuts(document.body, { "/": () => searchBox.focus() });
find("#edit-heard", HTMLButtonElement).addEventListener("click", () => searchBox.focus());
find("#sign-in", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  api.signIn(tokenField.value.trim()).then(showAddress, showProblem);
});
followAddress(showAddress);

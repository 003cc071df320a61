/** @file What stands above a programme: its title, when it went on the air, and the way back. */

/** @import { Programme, Story } from "../types.js" */

import { addressOf, currentState, NOWHERE } from "../address.js";
import { find, iconButton, showAll } from "../dom.js";
import { clock, messages } from "../messages.js";
import { airedOf, automaticMark, factsOf, fileNameOf, titleOf } from "../story-text.js";

/** @param {Programme} programme @param {Story} first its first story @param {() => void} rename that story */
export function showHead(programme, first, rename) {
  const state = currentState();
  const back = find("#back", HTMLAnchorElement);
  back.hidden = !state.q && !state.view;
  back.href = addressOf({ ...state, ...NOWHERE });
  back.textContent = state.view === "browse" ? messages.backToArchive : messages.backToResults;

  const alone = programme.stories.length === 1;
  const title = alone ? titleOf(first) : (programme.title ?? fileNameOf(programme.recording));
  document.title = `${title} – Tingwen`;
  find("#story-title", HTMLElement).replaceChildren(title, alone ? automaticMark(first) : "");
  find("#rename", HTMLElement).replaceChildren(
    alone && first.editable ? iconButton("pencil", messages.renameStory, rename) : "",
  );
  const facts = [airedOf(first), first.station, clock(programme.seconds)];
  find("#story-facts", HTMLElement).textContent = alone
    ? factsOf(first)
    : facts.filter(Boolean).join(" · ");
  showAll("#story .needs-sound", first.recording !== null);
  showAll("#story .needs-edits", first.editable);
}

/** A story without audio, as a programme of itself. @param {Story} story @returns {Programme} */
export function programmeOf({ id, title, text }) {
  const only = { id, title, start: 0, end: 0, characters: text.length, opening: "" };
  return {
    recording: "",
    title,
    seconds: 0,
    video: false,
    videoType: null,
    speakers: {},
    stories: [only],
  };
}

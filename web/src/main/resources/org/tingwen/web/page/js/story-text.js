/** @file The ways of showing a story that the views share. */

/** @import { Heading, Highlight, Outline, Programme } from "./types.js" */

import { url } from "./api.js";
import { make } from "./dom.js";
import { messages } from "./messages.js";

/** @param {Heading} story */
export function titleOf({ id, title, headline, untitled }) {
  return untitled ? headline : title || id;
}

/** A story's title in its programme; until its headline is known, its first words. @param {Outline} story @param {Programme} programme */
export function labelOf({ id, title, opening, label }, programme) {
  const own = title !== programme.title || programme.stories.length === 1;
  return label ?? ((own && title) || (opening ? `${opening}…` : id));
}

/** @param {string} recording */
export function fileNameOf(recording) {
  return recording.slice(recording.lastIndexOf("/") + 1);
}

/** As 2024-07-25 19:00, or as much of that as is known. @param {Pick<Heading, "date" | "time">} story */
export function airedOf({ date, time }) {
  return [date, time?.slice(0, 5)].filter(Boolean).join(" ");
}

/**
 * The picture at a hit's moment, if its recording may have one. It goes if there is none.
 * @param {Heading} hit
 */
export function stillOf({ recording, video, start, end }) {
  if (!recording || !video) {
    return "";
  }
  // A second in, since a story often starts on a cut or in black.
  const t = Math.min((start ?? 0) + 1, ((start ?? 0) + (end ?? 0)) / 2).toFixed(1);
  const still = make("img", { className: "still", alt: "", loading: "lazy" });
  still.addEventListener("error", () => still.remove());
  still.src = url("still.jpg", { recording, t });
  return still;
}

/** What follows a title that is not the story's own, to say so. @param {Heading} story */
export function automaticMark({ untitled }) {
  const look = { className: "automatic", title: messages.automaticTip };
  return untitled ? make("small", look, messages.automatic) : "";
}

/** @param {Heading} story */
export function factsOf(story) {
  const { title, keywords, untitled, station, start } = story;
  const facts = [untitled && title, airedOf(story), station, start === null && messages.textOnly];
  return [...facts, untitled && keywords.join("、")].filter(Boolean).join(" · ");
}

/**
 * A text, or the part between two offsets, as plain and marked pieces.
 * @param {string} text
 * @param {Highlight[]} highlights ordered and disjoint
 * @returns {DocumentFragment}
 */
export function marked(text, highlights, from = 0, to = text.length) {
  const pieces = document.createDocumentFragment();
  let done = from;
  for (const highlight of highlights) {
    const start = Math.max(highlight.start, from);
    const end = Math.min(highlight.end, to);
    if (start < end) {
      const look =
        highlight.kind === "sound" ? { className: "by-sound", title: messages.soundsAlike } : {};
      pieces.append(text.slice(done, start), make("mark", look, text.slice(start, end)));
      done = end;
    }
  }
  pieces.append(text.slice(done, to));
  return pieces;
}

/** @file Words of a transcript, as a journalist takes them away. */

/** @import { Programme, Span, Story } from "../types.js" */
/** @import { Entry } from "./chapter.js" */

import { addressOf, placeOf } from "../address.js";
import { clock, messages } from "../messages.js";
import { fileNameOf } from "../story-text.js";

/** The words alone, a line for each speaker or story. @param {Entry[]} entries */
export function cleanText(entries) {
  const pieces = entries.map(({ word, speaker, story }, i) => {
    const last = entries[i - 1];
    return last && (last.speaker !== speaker || last.story !== story)
      ? `\n${word.readable}`
      : word.readable;
  });
  return pieces
    .join("")
    .replace(/[\s，、,]+$/, "")
    .trim();
}

/** A link that holds nothing of the search. @param {{id: string, recording: string | null}} story @param {number} [start] @param {number} [end] */
export function linkTo(story, start, end) {
  return new URL(addressOf(placeOf(story, start, end)), location.href).href;
}

/**
 * Words with who said them, where and when, and a link to just them.
 * @param {string} text
 * @param {Story} story the first that they are in
 * @param {Programme} programme
 * @param {string[]} speakers their labels
 * @param {Span | null} span null without audio
 */
export function quotation(text, story, programme, speakers, span) {
  const names = new Set(speakers.map((label) => programme.speakers[label]));
  const title = programme.title ?? story.title ?? fileNameOf(story.recording ?? story.id);
  const source = [
    // Naming only some of the speakers would put the others' words in their mouths.
    !names.has(undefined) && [...names].join(messages.listSeparator),
    story.station,
    messages.titled(title),
    momentOf(story, span),
  ];
  const range = span ? messages.aside(`${clock(span.start)}–${clock(span.end)}`) : "";
  const credit = messages.credit(source.filter(Boolean).join(messages.clauseSeparator) + range);
  return [messages.quoted(text), credit, linkTo(story, span?.start, span?.end)].join("\n");
}

/** The date and time of day at which a stretch went on the air. @param {Story} story @param {Span | null} span */
function momentOf({ date, time, start }, span) {
  if (!time) {
    return date;
  }
  const later = span ? Math.floor(span.start) - Math.floor(start ?? 0) : 0;
  const moment = new Date(Date.parse(`${date ?? "2000-01-01"}T${time}Z`) + 1000 * later);
  return moment
    .toISOString()
    .slice(date ? 0 : 11, 19)
    .replace("T", " ");
}

/** @param {string} text @returns {Promise<boolean>} whether it is on the clipboard */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP has only the older way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.stopImmediatePropagation();
      putOnClipboard(event, text);
    };
    window.addEventListener("copy", fill, { capture: true });
    const copied = document.execCommand("copy");
    window.removeEventListener("copy", fill, { capture: true });
    return copied;
  }
}

/** @param {ClipboardEvent} event @param {string} text in place of what the browser would copy */
export function putOnClipboard(event, text) {
  event.clipboardData?.setData("text/plain", text);
  event.preventDefault();
}

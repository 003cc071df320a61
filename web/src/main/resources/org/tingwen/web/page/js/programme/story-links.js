/** @file The ways out of a story: its downloads, and related stories. */

/** @import { Programme, Span, Story } from "../types.js" */

import { addressAt } from "../address.js";
import { related, script, url } from "../api.js";
import { find, make } from "../dom.js";
import { clock, messages } from "../messages.js";
import { automaticMark, factsOf, fileNameOf, titleOf } from "../story-text.js";

/** @param {Story} story @param {Programme} programme */
export function showDownloads({ id, recording }, programme) {
  /** @param {string} label @param {string} href */
  const link = (label, href, download = "") =>
    make("a", { className: "button", href, download }, label);
  /** @param {string} format */
  const transcript = (format) => url("transcript", { id, format, readable: "true", script });
  const links = [link(messages.plainText, transcript("text"))];
  if (recording) {
    links.push(
      link("SRT", transcript("srt")),
      link("WebVTT", transcript("vtt")),
      link(messages.storyAudio, url("clip", { id })),
      ...(programme.video ? [link(messages.storyVideo, url("clip", { id, video: "true" }))] : []),
      link(messages.original, url("audio", { id }), fileNameOf(recording)),
    );
  }
  find("#downloads", HTMLElement).replaceChildren(...links);
  find("#downloads-title", HTMLElement).textContent =
    programme.stories.length > 1 ? messages.downloadStory : messages.download;
}

/** @param {Programme} programme @param {Span | null} span */
export function offerSelection({ recording, video }, span) {
  const sound = find("#download-selection", HTMLAnchorElement);
  const picture = find("#download-video", HTMLAnchorElement);
  sound.hidden = !span;
  picture.hidden = !span || !video;
  if (span) {
    const stretch = { recording, start: span.start.toFixed(3), end: span.end.toFixed(3) };
    sound.href = url("clip", stretch);
    sound.textContent = messages.downloadSelection(`${clock(span.start)}–${clock(span.end)}`);
    picture.href = url("clip", { ...stretch, video: "true" });
  }
}

/** @param {string} id @param {AbortSignal} signal */
export async function showRelated(id, signal) {
  const { hits } = await related(id, signal);
  const items = hits.map((hit) => {
    const link = make("a", { href: addressAt(hit, hit.start), lang: "zh" }, titleOf(hit));
    return make(
      "li",
      {},
      link,
      automaticMark(hit),
      make("p", { className: "facts" }, factsOf(hit)),
    );
  });
  find("#related ul", HTMLElement).replaceChildren(...items);
  find("#related", HTMLElement).hidden = hits.length === 0;
}

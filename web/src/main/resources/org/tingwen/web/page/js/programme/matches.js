/** @file Which of a story's highlights are worth stepping to. */

/** @import { Highlight, Span } from "../types.js" */

/**
 * Highlights that touch are one match. A character by itself is none, unless one was asked for: in
 * a whole programme, many merely sound like a part of the query.
 * @param {Highlight[]} highlights ordered and disjoint
 * @param {string} query
 * @returns {Span[]} by offsets into the text
 */
export function matchesAmong(highlights, query) {
  /** @type {Span[]} */
  const runs = [];
  for (const { start, end } of highlights) {
    const last = runs.at(-1);
    if (last?.end === start) {
      last.end = end;
    } else {
      runs.push({ start, end });
    }
  }
  const words = query.match(/\p{Script=Han}+/gu) ?? [];
  const shortest = words.length > 0 && words.every((word) => word.length > 1) ? 2 : 1;
  return runs.filter(({ start, end }) => end - start >= shortest);
}

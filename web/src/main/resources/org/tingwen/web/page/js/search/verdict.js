/** @file Says plainly whether, and how often, each name in a query was mentioned. */

/** @import { State } from "../address.js" */
/** @import { Mentions } from "../types.js" */

import { addressOf } from "../address.js";
import { find, make } from "../dom.js";
import { messages } from "../messages.js";
import { MOST_NAMES } from "./chart.js";

/** The server's limit. What is longer is a question, and no name. */
const LONGEST_NAME = 100;
const PART = /[-－−]?(?:["“”][^"“”]*["“”]|「[^」]*」|『[^』]*』)|\S+/gu;

/** The names that a query asks about. Spaces part Chinese ones, but not pinyin. @param {string} query */
export function namesIn(query) {
  const parts = [...(query.match(PART) ?? [])];
  const excluded = parts.filter((part) => /^[-－−]\D/.test(part));
  const wanted = parts.filter((part) => !excluded.includes(part) && part !== "OR");
  const several =
    wanted.length > 1 &&
    (parts.includes("OR") || wanted.every((part) => /\p{Script=Han}/u.test(part)));
  const names = several
    ? [...new Set(wanted)].map((name) => [name, ...excluded].join(" "))
    : [query];
  return names.filter((name) => name.length <= LONGEST_NAME).slice(0, MOST_NAMES);
}

/** @param {Mentions} mentions @param {boolean} filtered */
export function verdictOn({ query, total, exact }, filtered) {
  if (total === 0) {
    return filtered ? messages.noMentionFiltered(query) : messages.noMention(query);
  }
  return exact === total
    ? messages.mentionsOf(query, total)
    : messages.mentionsBySound(query, total, total - exact);
}

/** @param {Mentions[]} counts @param {boolean} filtered @param {State} state */
export function showVerdicts(counts, filtered, state) {
  const lines = counts.map((mentions) => {
    const text = verdictOn(mentions, filtered);
    const href = addressOf({ ...state, view: "mentions", q: mentions.query, page: "" });
    return mentions.total > 0 ? make("a", { href }, text) : make("b", {}, text);
  });
  find("#verdict", HTMLElement).replaceChildren(...lines);
}

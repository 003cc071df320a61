/** @file The page's language, and what it says in it. */

import { english } from "./languages/en.js";
import { simplified } from "./languages/zh-hans.js";
import { traditional } from "./languages/zh-hant.js";
import { recall } from "./preferences.js";

const LANGUAGES = { en: english, "zh-Hans": simplified, "zh-Hant": traditional };

/** The visitor's choice, or else the first of the browser's languages that the page has. */
export const language = languageFor([recall("language") ?? "", ...navigator.languages]);

export const messages = LANGUAGES[language];

/** @param {string[]} tags */
function languageFor(tags) {
  const tag = tags.find((candidate) => /^(en|zh)\b/i.test(candidate)) ?? "en";
  if (!/^zh/i.test(tag)) {
    return "en";
  }
  return new Intl.Locale(tag).maximize().script === "Hant" ? "zh-Hant" : "zh-Hans";
}

/** @param {number} value */
export function number(value) {
  return value.toLocaleString(
    language,
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

/** Fills in the messages that the markup names by `data-text`, `-label` and `-placeholder`. */
export function translatePage() {
  document.documentElement.lang = language;
  /** @type {Record<string, unknown>} */
  const table = messages;
  for (const element of document.body.querySelectorAll("*")) {
    const [text, label, placeholder] = ["text", "label", "placeholder"].map((kind) =>
      String(table[element.getAttribute(`data-${kind}`) ?? ""] ?? ""),
    );
    if (text) {
      element.textContent = text;
    }
    if (label) {
      element.setAttribute("aria-label", label);
      if (element instanceof HTMLButtonElement) {
        element.title = label;
      }
    }
    if (placeholder) {
      element.setAttribute("placeholder", placeholder);
    }
  }
}

/**
 * Seconds as 1:05 or 1:02:05.
 * @param {number} seconds
 */
export function clock(seconds) {
  const whole = Math.floor(seconds);
  const hours = Math.floor(whole / 3600);
  const minutes = Math.floor(whole / 60) % 60;
  /** @param {number} part */
  const padded = (part) => String(part).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

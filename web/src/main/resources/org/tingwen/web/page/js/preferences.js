/** @file Choices that outlast a visit, where the browser lets the page store them. */

/** @typedef {"language" | "theme"} Preference */

/** @param {Preference} name */
export function recall(name) {
  try {
    return localStorage.getItem(`tingwen.${name}`);
  } catch {
    return null;
  }
}

/** @param {Preference} name @param {string} value */
export function remember(name, value) {
  try {
    localStorage.setItem(`tingwen.${name}`, value);
  } catch {
    // Storage is blocked, so the browser's own settings go on deciding.
  }
}

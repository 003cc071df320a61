/** @file Cuts a run of dates into days, months or years. */

const DAY_MILLISECONDS = 86_400_000;

/** How many characters of an ISO date name a day, a month and a year. */
const [DAY, MONTH, YEAR] = [10, 7, 4];

/** @typedef {{name: string, from: string, to: string}} Period its name is how all its dates begin */

/** The finest periods, up to so many unless they are years, that cover some dates. @param {string[]} dates @param {number} most */
export function periodsOver(dates, most) {
  const sorted = [...dates].sort();
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) {
    return [];
  }
  const unit = [DAY, MONTH].find((size) => periods(first, last, size, most + 1).length <= most);
  return periods(first, last, unit ?? YEAR, Infinity);
}

/** @param {Record<string, number>} byDate @param {Period} period */
export function sumIn(byDate, { name }) {
  return Object.entries(byDate).reduce(
    (sum, [date, value]) => sum + (date.startsWith(name) ? value : 0),
    0,
  );
}

/**
 * The periods that cover two dates and all between them, up to a limit.
 * @param {string} first @param {string} last @param {number} unit @param {number} limit
 * @returns {Period[]}
 */
function periods(first, last, unit, limit) {
  /** @param {number} time */
  const iso = (time) => new Date(time).toISOString().slice(0, DAY);
  const found = [];
  const cursor = new Date(first.slice(0, unit));
  while (cursor <= new Date(last) && found.length < limit) {
    const from = iso(cursor.getTime());
    if (unit === DAY) {
      cursor.setUTCDate(cursor.getUTCDate() + 1);
    } else {
      cursor.setUTCMonth(cursor.getUTCMonth() + (unit === MONTH ? 1 : 12));
    }
    found.push({ name: from.slice(0, unit), from, to: iso(cursor.getTime() - DAY_MILLISECONDS) });
  }
  return found;
}

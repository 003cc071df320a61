/** @file The shapes of the server's answers, as `openapi.json` has them. Times are seconds in a recording. */

/**
 * @typedef {object} Heading
 * @property {string} id
 * @property {string | null} title
 * @property {string} headline taken automatically from the story's words
 * @property {string[]} keywords
 * @property {boolean} untitled whether the story has no title, or only its programme's
 * @property {string | null} date
 * @property {string | null} time of day, at the story's start
 * @property {string | null} station
 * @property {string | null} recording null without audio, as are `start` and `end`
 * @property {boolean} video whether the recording may have a picture
 * @property {number | null} start
 * @property {number | null} end
 */

/** @typedef {{start: number, end: number}} Span */
/** @typedef {Span & {kind: "exact" | "sound"}} Highlight by offsets into a text */
/** @typedef {{word: number, syllable: number, pair: number}} Fields */
/** @typedef {Heading & {snippet: string, highlights?: Highlight[], summary?: string, scores?: Fields, match?: "exact" | "sound" | "loose", note?: string}} Hit the page adds the `note` */
/** @typedef {Hit & {programme: string | null}} Listed */
/** @typedef {Span & {text: string, readable: string, offset: number, confidence: number}} Word */
/** @typedef {Span & {speaker: string, band: "wide" | "telephone"}} Turn */
/** @typedef {{from: number, to: number, was: string, text: string}} Edit of the words at these places */
/** @typedef {Edit & {key: string, made: string}} Correction */
/** @typedef {{corrections: {id: string, key: string}[], userWord?: string | null}} Receipt */

/**
 * @typedef {object} StoryBody
 * @property {string} text
 * @property {string} readable
 * @property {Word[]} words
 * @property {Turn[]} turns
 * @property {Highlight[]} highlights
 * @property {Correction[]} corrections
 * @property {boolean} renamed
 * @property {boolean} editable
 */

/** @typedef {Heading & StoryBody} Story */

/**
 * @typedef {Span & {id: string, title: string | null, characters: number, opening: string, label?: string}} Outline
 * a story without its words; the page adds the `label` once it has the story's headline
 */

/**
 * @typedef {object} Programme
 * @property {string} recording
 * @property {string | null} title
 * @property {number} seconds
 * @property {boolean} video
 * @property {string | null} videoType if a browser might play the file as it is
 * @property {Record<string, string>} speakers their names, by their labels
 * @property {Outline[]} stories
 */

/**
 * @typedef {object} Results
 * @property {string} query
 * @property {Fields} weights
 * @property {boolean} more
 * @property {Hit[]} hits
 * @property {number} total
 
 * @property {string[]} [hearings] what else a spoken query may have said
 */

/** @typedef {Heading & {text: string, kind: "exact" | "sound", probability: number, snippet: string, offsetInSnippet: number}} Mention */

/**
 * @typedef {object} Mentions
 * @property {string} query
 * @property {number} total
 * @property {number} exact how many of them are
 * @property {Record<string, number>} days how many each date has
 * @property {Mention[]} mentions
 */

/** @typedef {{stories: number, editable: boolean, stations: string[], newest: Hit[]}} Archive */
/** @typedef {{name: string, stories: number}} Count */
/** @typedef {{days: Record<string, number>, airtime: Record<string, number>, undated: number, stations: Count[], programmes: Count[]}} Overview */

/**
 * @typedef {object} Indexing
 * @property {number} stories
 * @property {boolean} watching
 * @property {boolean} working
 * @property {number} waiting recordings
 * @property {string[]} underWay
 * @property {number | null} share
 * @property {number | null} secondsLeft
 * @property {string | null} stoppedBy
 * @property {number} failed
 * @property {{file: string, cause: string, code: string | null}[]} failures
 * @property {number | null} uploadLimit in bytes; null if uploads are not allowed
 */

export {};

/** Everything that the page says. The other languages must have the same keys. */
export const english = {
  tagline: "Find what was said on air.",
  language: "Language",
  darkTheme: "Dark theme",
  query: "Query",
  placeholder: "Type or speak",
  upload: "Search with an audio file",
  speak: "Speak a query",
  search: "Search",
  cancel: "Cancel",
  heard: "Heard",
  editHeard: "Edit",
  otherHearings: "Or did you say",
  uploadInstead: "Upload a recording",
  typeTitle: "Type",
  typeTip: "Simplified or Traditional characters, pinyin or zhuyin.",
  speakTitle: "Speak",
  speakTip: "Tap the microphone and ask in Mandarin, or upload a clip.",
  listenTitle: "Listen",
  listenTip: "Each story plays from just before the match.",
  newest: "Newest stories",
  results: "Results",
  refine: "Sort, filter and export",
  sort: "Sort by",
  relevance: "Best match",
  newestFirst: "Newest first",
  oldestFirst: "Oldest first",
  station: "Station",
  anyStation: "All stations",
  from: "From",
  to: "To",
  clearFilters: "Clear filters",
  exportCsv: "Export as CSV",
  word: "Words",
  pair: "Syllable pairs",
  syllable: "Syllables",
  pages: "Pages",
  previous: "Previous",
  next: "Next",
  showLoose: "Include loose matches",
  hideLoose: "Leave out loose matches",
  nothingFound: "No story matches. Try other words, or spell the sound in pinyin.",
  nothingFiltered: "No story matches within these filters.",
  emptyQuery: "Type or speak something to search for.",
  searching: "Searching…",
  recognizing: "Working out what was said…",
  awaitingMicrophone: "Waiting for the microphone…",
  listening: "Listening. Pause when done.",
  noSpeech: "No speech was heard. Try again, closer to the microphone.",
  soundsAlike: "Sounds like the query",
  automatic: "Automatic",
  automaticTip: "The headline and keywords were taken from the story’s words by a program",
  summary: "Summary",
  textOnly: "Text only",
  backToResults: "Back to results",
  transcript: "Transcript",
  telephone: "by telephone",
  doubtful: "The recognizer was unsure of this word",
  nextMatch: "Next match",
  copyLink: "Copy link to this moment",
  linkCopied: "Link copied.",
  linkInAddressBar: "The link is in the address bar; copy it from there.",
  correct: "Correct",
  correctTip: "Tap a word to correct it, or select several.",
  correction: "What was said",
  save: "Save",
  corrected: "Saved, and searchable now.",
  download: "Download",
  plainText: "Text",
  storyAudio: "Audio",
  original: "Original file",
  related: "Related stories",
  shortcuts: "Keyboard shortcuts",
  keyPlay: "Play or pause",
  keySkip: "Back or on 5 seconds",
  keyWord: "Previous or next word",
  keySpeed: "Slower or faster",
  keySelect: "Start or end the selection",
  player: "Player",
  play: "Play",
  position: "Position",
  speed: "Speed",
  unplayable: "The recording could not be played. Try again.",
  token: "This archive needs its access token",
  signIn: "Sign in",
  wrongToken: "That is not the token.",
  browse: "Browse",
  browseAll: "Browse by day, station and programme",
  narrowTitle: "Narrow",
  syntaxTip:
    'Put "quotes" around words that must occur as written, and a minus before a word to leave its stories out: 台风 -航班.',
  scoreBar: "What a hit’s score comes from",
  markExact: "As typed",
  markSound: "Dotted: sounds alike",
  programme: "Programme",
  anyProgramme: "All programmes",
  month: "Month",
  days: "Days",
  earlierMonth: "Earlier month",
  laterMonth: "Later month",
  undated: "Undated",
  nothingThere: "The archive has no stories there.",
  backToArchive: "Back to the archive",
  previousStory: "Previous story",
  nextStory: "Next story",
  keyStory: "Previous or next story",
  noWords: "No speech was recognized here.",
  fullScreen: "Full screen",
  converting: "Converting the picture…",
  noPicture: "There is no picture here.",
  storyVideo: "Video",
  downloadStory: "Download this story",
  selectTip: "Select words, or drag over the waveform, to quote or download just that part.",
  copyQuote: "Copy quotation",
  quoteCopied: "Copied, with its source and a link.",
  notCopied: "The browser does not let this page copy.",
  copyRangeLink: "Copy link to the selection",
  dropSelection: "Drop the selection",
  listSeparator: ", ",
  clauseSeparator: ", ",
  renameStory: "Rename the story",
  renameTip: "Leave it empty to go back to the original.",
  saved: "Saved.",
  undone: "Undone.",
  oneStoryAtATime: "Correct the words of one story at a time.",
  indexing: "Indexing",
  indexingStopped:
    "Indexing has stopped, and is tried again every minute. What is indexed can still be searched.",
  details: "Details",
  notIndexed: "It could not be read.",
  emptyArchive: "This archive has no stories yet.",
  awaitingRecordings:
    "No stories yet. Recordings that come into the archive’s folder are recognized as they come.",
  firstStoriesSoon:
    "The first recordings are being recognized. Their stories appear here as they are done.",
  addRecordings: "Add recordings",
  dropHere: "Drop to add to the archive",
  uploadWaiting: "Waiting…",
  uploaded: "Uploaded. It is recognized in its turn.",
  storiesTab: "Stories",
  mentionsTab: "Mentions",
  overTime: "Mentions over time",
  perHour: "Mentions per hour of airtime",
  perHourChoice: "Per hour of airtime",
  compareWith: "Another name",
  compare: "Compare",
  previousMention: "Previous mention (p)",
  nextMention: "Next mention (n)",
  listenToAll: "Listen to all",
  bySound: "By sound",
  looseHeading: "Loose matches",
  looseTip: "A loose match only shares some words or syllables with the query.",
  onlyLoose: "Only loose matches",
  mend: "Mend the name…",
  mendTitle: "Mend this name everywhere",
  rightName: "The right name",
  inPlaceOf: "In place of these, within the present filters",
  addUserWord: "Add it as a user word",
  userWordTip: "The index then keeps it whole, as one word.",
  mendAll: "Mend them all",
  nothingToMend: "Give the right name, and tick at least one other spelling.",
  undo: "Undo",
  unreachable: "The server cannot be reached. Check that Tingwen is still running.",
  busy: "The server is busy. Try again in a moment.",
  fileTooLarge: "That file is larger than the limit of 20 MB for a spoken query.",
  microphoneInsecure:
    "Browsers give the microphone only to pages on HTTPS or localhost, and this one is on plain HTTP.",
  microphoneDenied:
    "The microphone is blocked for this page. Allow it in the browser’s site settings.",
  microphoneMissing: "No microphone was found.",
  microphoneUnusable: "The microphone could not be started. Another program may be using it.",
  microphoneUnsupported: "This browser cannot record sound.",
  /** @param {number} count */
  stories: (count) => `${count.toLocaleString("en")} ${count === 1 ? "story" : "stories"}`,
  /** @param {string} stories */
  archiveSize: (stories) => `${stories} in this archive`,
  /** @param {number} page @param {number} pages */
  pageOf: (page, pages) => `Page ${page} of ${pages}`,
  /** @param {string} title @param {string} time */
  playFrom: (title, time) => `Play ${title} from ${time}`,
  /** @param {string} shares */
  scoreShares: (shares) => `Share of the score: ${shares}`,
  /** @param {string} name */
  speaker: (name) => `Speaker ${name}`,
  /** @param {string} span */
  downloadSelection: (span) => `Download ${span}`,
  /** @param {number} status */
  serverFailed: (status) => `The server answered with error ${status}.`,
  /** @param {string} name @param {number} count */
  counted: (name, count) => `${name} (${count.toLocaleString("en")})`,
  /** @param {string} filter */
  liftFilter: (filter) => `Remove the filter ${filter}`,
  /** @param {string} stories */
  contents: (stories) => `Contents: ${stories}`,
  /** @param {number} count */
  matches: (count) => `${count} ${count === 1 ? "match" : "matches"}`,
  /** @param {string} text */
  quoted: (text) => `“${text}”`,
  /** @param {string} title */
  titled: (title) => `${title}`,
  /** @param {string} text */
  aside: (text) => ` (${text})`,
  /** @param {string} source */
  credit: (source) => `— ${source}`,
  /** @param {string} name */
  renameSpeaker: (name) => `Rename ${name}`,
  /** @param {string} was @param {string} date */
  correctedFrom: (was, date) => `Corrected on ${date}; it was ${was}`,
  /** @param {string} was */
  undoCorrection: (was) => `Undo, back to ${was}`,
  /** @param {number} count */
  recordingsToGo: (count) =>
    `Indexing: ${count.toLocaleString("en")} ${count === 1 ? "recording" : "recordings"} to go`,
  /** @param {number} minutes */
  timeLeft: (minutes) =>
    `about ${minutes < 90 ? `${Math.max(1, minutes)} min` : `${Math.round(minutes / 60)} hours`} left`,
  /** @param {string} files */
  nowRecognizing: (files) => `Now recognizing ${files}`,
  /** @param {number} count */
  filesFailed: (count) =>
    `${count.toLocaleString("en")} ${count === 1 ? "file" : "files"} could not be indexed`,
  /** @param {number} count */
  andMore: (count) => `and ${count.toLocaleString("en")} more`,
  /** @param {string} limit */
  uploadTip: (limit) => `Or drop audio and video on this page, up to ${limit} a file.`,
  /** @param {string} limit */
  uploadTooLarge: (limit) => `It is larger than the limit of ${limit}.`,
  /** @param {string} name */
  uploadedAs: (name) => `Uploaded as ${name}. It is recognized in its turn.`,
  /** @param {string} stories */
  withLoose: (stories) => `${stories}, loose matches included`,
  /** @param {string} name */
  noMention: (name) => `No mention of ${name}.`,
  /** @param {string} name */
  noMentionFiltered: (name) => `No mention of ${name} within these filters.`,
  /** @param {string} name @param {number} count */
  mentionsOf: (name, count) =>
    `${count.toLocaleString("en")} ${count === 1 ? "mention" : "mentions"} of ${name}`,
  /** @param {string} name @param {number} count @param {number} bySound */
  mentionsBySound: (name, count, bySound) =>
    `${count.toLocaleString("en")} ${count === 1 ? "mention" : "mentions"} of ${name}, ${bySound.toLocaleString("en")} by sound`,
  /** @param {string} text @param {number} percent */
  heardAs: (text, percent) => `By sound: ${text}, ${percent}% likely`,
  /** @param {string} name */
  stopComparing: (name) => `Stop comparing ${name}`,
  /** @param {number} count */
  mended: (count) => `Mended in ${count.toLocaleString("en")} ${count === 1 ? "place" : "places"}.`,
  /** @param {string} word */
  wordAdded: (word) => `${word} is now a user word.`,
  /** @type {Record<string, string>} by the server's code or status; in English its own words are shown */
  causes: {},
};

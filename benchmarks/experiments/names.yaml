description: New names recognized after adaptation, in a synthetic voice
measurement: adaptation.NewNames
heap: 5g
expected:
  sentences: 114
  background, names: 25 +- 4
  background, dev-news CER %: 14.6 +- 1
  interpolation, names: 109 +- 4
  interpolation, dev-news CER %: 14.8 +- 1
  count merging, names: 109 +- 4
  count merging, dev-news CER %: 14.7 +- 1
  word list, names: 110 +- 4
  word list, dev-news CER %: 14.7 +- 1

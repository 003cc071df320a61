description: Spoken term detection on clips that the built-in model recognized
measurement: mentions.TermsInAudio
heap: 2g
parameters:
  sets: dev-news dev-crowd dev-wild
expected:
  all, quoted, recall: 0.80 +- 0.015
  all, precision: 0.94 +- 0.015
  all, recall: 0.82 +- 0.015
  all, term-weighted value: 0.72 +- 0.02
  all, recall at a precision of 0.9: 0.85 +- 0.015
  long terms, quoted, recall: 0.81 +- 0.02
  long terms, recall at a precision of 0.9: 0.93 +- 0.02
  other half, largest calibration gap: at most 0.1

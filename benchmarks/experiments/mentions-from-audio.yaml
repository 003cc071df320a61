description: Spoken term detection on clips that the built-in model recognized
measurement: mentions.TermsInAudio
heap: 2g
parameters:
  sets: dev-news dev-crowd dev-wild
expected:
  all, precision: at least 0.9

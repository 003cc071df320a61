description: Fits the probability of a mention, on half the names
measurement: mentions.MentionWeights
heap: 2g
parameters:
  phrases: 500
  sets: dev-news dev-crowd dev-wild
expected:
  right: at least 1500

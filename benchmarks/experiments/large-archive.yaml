description: Corrections and the longest query at 2,000,000 stories, in a heap of 1 GB
measurement: scale.LargeArchive
heap: 2g
parameters:
  stories: 2000000
expected:
  large, correction, slowest ms: at most 500
  large, correction during a run, slowest ms: at most 500
  correction, ratio of large to small: at most 2
  correction during a run, ratio of large to small: at most 2
  large, longest query, s: at most 30

description: A run of the indexer over 100,000 recordings that have not changed
measurement: scale.UnchangedRecordings
heap: 2g
parameters:
  recordings: 100000
  stories: 10
expected:
  index, s: at most 30
  stories written or removed: 0
  stories: 1000000

description: Disk space of the index folder, for each hour of programmes
measurement: scale.Footprint
heap: 1g
expected:
  transcripts, MB an hour: 1.3 +- 0.2
  lucene, MB an hour: 2.1 +- 0.3
  statistics, MB an hour: 0.2 +- 0.05

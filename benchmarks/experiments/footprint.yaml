description: Disk space of the index folder, for each hour of programmes
measurement: scale.Footprint
heap: 1g
expected:
  transcripts, MB an hour: at most 2
  lucene, MB an hour: at most 2

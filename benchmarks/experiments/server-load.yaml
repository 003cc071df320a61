description: Latency of the server under fifty clients
measurement: search.ServerLoad
heap: 2g
expected:
  warm-up, failed searches: 0
  indexing, paced, median ms: at most 10
  indexing, paced, 99th percentile ms: at most 78
  indexing, paced, failed searches: 0
  indexing, no pause, median ms: at most 212
  indexing, no pause, 99th percentile ms: at most 414
  indexing, no pause, failed searches: 0
  spoken flood, median ms: at most 8
  spoken flood, 99th percentile ms: at most 30
  spoken flood, failed searches: 0

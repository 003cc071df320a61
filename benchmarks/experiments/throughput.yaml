description: Searches a second under fifty clients, against release 0.1.0
measurement: scale.Throughput
heap: 2g
prepare: |
  if [[ ! -d $WORK/release ]]; then git archive --prefix=release/ 6a84d1e | tar -x -C "$WORK"; fi
parameters:
  stories: 200000
expected:
  ratio to the release: at least 3
  now, 99th percentile ms: at most 200

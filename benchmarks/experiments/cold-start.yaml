description: A typed search in a new process
measurement: experiment.CommandTime
heap: 64m
prepare: |
  ./tingwen index sample-corpus/archive --index "$WORK/index"
  timeout 120 bash -c 'until ls cli/target/classes-*.jsa 2>/dev/null; do sleep 1; done'
parameters:
  runs: 9
  search: ./tingwen search --index "$WORK/index" 颱風 >/dev/null
expected:
  search, s: at most 0.7

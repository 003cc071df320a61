description: The language check of the built-in model
measurement: recognition.LanguageCheck
heap: 2g
prepare: |
  benchmarks/split-languages "$DATA/speech/other-languages.tsv" "$WORK"
expected:
  other languages, characters a minute: at most 30
  programmes, characters lost, %: at most 3
  dev-wild, characters lost, %: at most 3

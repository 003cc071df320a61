description: Trains a model on the built-in one's data; takes hours
measurement: recognition.Accuracy
heap: 2g
prepare: |
  benchmarks/synthesize "$DATA/text/read-news.jsonl.xz" "$GCIN_VOICE" "$WORK/synthetic"
  benchmarks/split-languages "$DATA/speech/other-languages.tsv" "$WORK"
  # The command itself, with this module's faster matrix products. $TRAIN may add options.
  OMP_NUM_THREADS=1 java -Xmx12g -XX:+UseParallelGC \
    -cp "cli/target/tingwen.jar:benchmarks/target/classes:$(<benchmarks/target/classpath)" \
    org.tingwen.cli.command.Tingwen train --out "$WORK/model" ${TRAIN:---networks 2 --epochs 30} \
    --speech "$DATA/speech/train.tsv" --speech "$DATA/speech/train-words.tsv" \
    --speech "$WORK/synthetic/clips.tsv" --sounds "$DATA/sounds" --other-languages "$WORK/seen.tsv" \
    --text "$DATA/text" --tune-on voa,read-news,wikipedia-more,common-voice-prompts,tatoeba,meetings \
    --words "$DATA/words/thuocl.tsv.xz" --words "$DATA/words/zhwiki-titles.tsv.xz" \
    --dev "$DATA/speech/dev-news.tsv" --dev "$DATA/speech/dev-crowd.tsv" --dev "$DATA/speech/dev-wild.tsv"
parameters:
  model: model
  sets: dev-news dev-crowd
expected:
  dev-news, CER %: 15.1 +- 2
  dev-crowd, CER %: 19.7 +- 2

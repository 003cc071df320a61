description: Character errors on read news at one and a half times its tempo
measurement: recognition.Accuracy
heap: 2g
prepare: |
  mkdir -p "$WORK/dev-news"
  tail -n +2 "$DATA/speech/dev-news.tsv" | cut -f1 | while read -r clip; do
    ffmpeg -nostdin -loglevel error -y -i "$DATA/speech/$clip" -af atempo=1.5 "$WORK/${clip%.opus}.wav"
  done
  sed 's/\.opus\t/.wav\t/' "$DATA/speech/dev-news.tsv" >"$WORK/fast-news.tsv"
parameters:
  sets: fast-news
expected:
  fast-news, CER %: 17.4 +- 1.4

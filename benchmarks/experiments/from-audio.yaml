description: mAP@10 on clips that the built-in model recognized
measurement: search.SearchFromAudio
heap: 2g
parameters:
  sets: dev-news dev-crowd
expected:
  dev-news, with alternatives: 0.994 +- 0.015
  dev-news, without alternatives: 0.987 +- 0.015
  dev-news, words only: 0.987 +- 0.015
  dev-crowd, with alternatives: 0.985 +- 0.015
  dev-crowd, without alternatives: 0.973 +- 0.015
  dev-crowd, words only: 0.969 +- 0.015

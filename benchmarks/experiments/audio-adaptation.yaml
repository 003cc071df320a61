description: Character error rates after adapting to untranscribed audio; takes hours
measurement: adaptation.AudioAdaptation
heap: 12g
expected:
  base, dev-news: 19.1 +- 1.5
  base, dev-crowd: 32.9 +- 1.5
  base, both: 29.5 +- 1.5
  threshold-0.0, dev-news: 20.3 +- 1.5
  threshold-0.0, dev-crowd: 30.8 +- 1.5
  threshold-0.0, both: 28.2 +- 1.5
  threshold-0.7, dev-news: 19.3 +- 1.5
  threshold-0.7, dev-crowd: 30.6 +- 1.5
  threshold-0.7, both: 27.9 +- 1.5
  threshold-0.9, dev-news: 20.1 +- 1.5
  threshold-0.9, dev-crowd: 31.9 +- 1.5
  threshold-0.9, both: 29.0 +- 1.5
  again-with-labelled, dev-news: 19.2 +- 1.5
  again-with-labelled, dev-crowd: 29.5 +- 1.5
  again-with-labelled, both: 27.0 +- 1.5
  again, dev-news: 21.1 +- 1.5
  again, dev-crowd: 30.0 +- 1.5
  again, both: 27.8 +- 1.5
  built-in, both: 20.4 +- 1

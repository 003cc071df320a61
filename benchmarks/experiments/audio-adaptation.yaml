description: Character error rates after adapting to untranscribed audio; takes hours
measurement: adaptation.AudioAdaptation
heap: 12g
expected:
  base, dev-news: 19.4 +- 1.5
  base, dev-crowd: 31.5 +- 1.5
  base, both: 28.5 +- 1
  mixed, dev-news: 18.5 +- 1.5
  mixed, dev-crowd: 29.4 +- 1.5
  mixed, both: 26.7 +- 1
  mixed-again, dev-news: 18.6 +- 1.5
  mixed-again, dev-crowd: 28.8 +- 1.5
  mixed-again, both: 26.3 +- 1
  labelled, dev-news: 19.0 +- 1.5
  labelled, dev-crowd: 30.8 +- 1.5
  labelled, both: 27.9 +- 1
  unlabelled, dev-news: 20.2 +- 1.5
  unlabelled, dev-crowd: 30.3 +- 1.5
  unlabelled, both: 27.8 +- 1
  mixed-trusting, dev-news: 19.0 +- 1.5
  mixed-trusting, dev-crowd: 28.6 +- 1.5
  mixed-trusting, both: 26.3 +- 1

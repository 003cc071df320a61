description: Recognition and partitioning of half an hour of assembled radio
measurement: recognition.Programmes
heap: 2g
verify: true
parameters:
  seed: 2
expected:
  words heard in music alone: 0
  character errors, whole, %: 19.3 +- 1
  character errors, one by one, %: 19.6 +- 1
  points lost to partitioning: at most 2
  speech/non-speech frame error, %: 1.6 +- 1
  cluster purity, %: 96.6 +- 3
  speaker coverage, %: 92.1 +- 5
  band error, %: 0.5 +- 2
  sex error, %: 1.3 +- 2
  music labelled as such, %: 72.0 +- 2

description: Error rates of the Gaussian system on the test sets, with each speaker's clips joined
measurement: recognition.JoinedSpeakers
heap: 2g
parameters:
  sets: test-news test-crowd
expected:
  test-news, CER %: 19.1 +- 1
  test-crowd, CER %: 30.2 +- 1
  together, CER %: at most 28

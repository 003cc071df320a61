description: Error rates on the test sets, on which nothing may be tuned
measurement: recognition.Accuracy
heap: 2g
parameters:
  sets: test-news test-crowd
expected:
  test-news, CER %: 14.7 +- 1
  test-crowd, CER %: 20.6 +- 1

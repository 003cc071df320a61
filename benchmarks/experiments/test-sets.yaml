description: Error rates on the test sets, on which nothing may be tuned
measurement: recognition.Accuracy
heap: 2g
parameters:
  sets: test-news test-crowd
expected:
  test-news, CER %: 13.8 +- 1
  test-crowd, CER %: 18.5 +- 1

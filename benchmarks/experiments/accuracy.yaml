description: Error rates and confidences of the built-in model
measurement: recognition.Accuracy
heap: 2g
verify: true
parameters:
  sets: dev-news dev-crowd dev-wild
  groups: THCHS-30=[A-D]\d+ talk=talk.* acted=acted.* taiwan=taiwan.*
  gaussian: dev-news
expected:
  dev-news, CER %: 15.1 +- 1
  dev-crowd, CER %: 19.7 +- 1
  THCHS-30, CER %: 26.9 +- 1.4
  talk, CER %: 60.3 +- 1.4
  acted, CER %: 47.7 +- 1.4
  taiwan, CER %: 9.0 +- 1.4
  dev-news, Gaussian, CER %: 23.6 +- 1.4
  dev-crowd, largest confidence gap: at most 0.1
  dev-wild, largest confidence gap: at most 0.1
  wrong in the least confident fifth, %: 69 +- 4
  wrong in the most confident fifth, %: 1.0 +- 1

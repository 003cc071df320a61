description: Indexing and searching 200,000 stories, against stock Lucene
measurement: search.SearchSpeed
heap: 3g
parameters:
  stories: 200000
expected:
  indexing, processor s: at most 260
  indexing, ratio to SmartChineseAnalyzer: at most 1.49
  adding one story, processor s: at most 10
  short, rankings unlike exhaustive scoring: 0
  sentence, rankings unlike exhaustive scoring: 0
  short, ratio to bigrams: at most 1.0
  sentence, ratio to bigrams: at most 1.23
  short, ratio to SmartChineseAnalyzer: at most 2.19
  sentence, ratio to SmartChineseAnalyzer: at most 1.02

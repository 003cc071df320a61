description: mAP@10 on misrecognized passages (ODSQA)
measurement: search.MisrecognizedPassages
heap: 1g
verify: true
expected:
  typed, stock Lucene: 0.939 +- 0.005
  typed, cosine: 0.969 +- 0.004
  typed, cosine without reranking: 0.945 +- 0.005
  typed, bm25: 0.967 +- 0.005
  typed, likelihood: 0.959 +- 0.005
  spoken, stock Lucene: 0.924 +- 0.005
  spoken, cosine: 0.951 +- 0.005
  spoken, cosine without reranking: 0.922 +- 0.005
  spoken, bm25: 0.948 +- 0.005
  spoken, likelihood: 0.944 +- 0.005

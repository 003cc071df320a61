description: Trains the built-in Gaussian system and measures each of its steps; takes an hour
measurement: recognition.GaussianSteps
heap: 8g
prepare: |
  benchmarks/synthesize "$DATA/text/read-news.jsonl.xz" "$GCIN_VOICE" "$WORK/synthetic"
expected:
  PLP, normalized by utterance, dev-news: 38.3 +- 1
  PLP, normalized by utterance, dev-crowd: 43.4 +- 1
  PLP, normalized by utterance, dev-wild: 65.0 +- 1
  PLP, normalized by utterance, dev-news, telephone: 50.6 +- 1
  PLP, normalized by utterance, dev-crowd, telephone: 61.0 +- 1
  PLP, normalized by utterance, dev-wild, telephone: 77.5 +- 1
  + normalization by speaker, dev-news: 37.5 +- 1
  + normalization by speaker, dev-crowd: 43.3 +- 1
  + normalization by speaker, dev-wild: 63.9 +- 1
  + normalization by speaker, dev-news, telephone: 48.3 +- 1
  + normalization by speaker, dev-crowd, telephone: 60.4 +- 1
  + normalization by speaker, dev-wild, telephone: 76.3 +- 1
  + VTLN, dev-news: 31.6 +- 1
  + VTLN, dev-crowd: 43.8 +- 1
  + VTLN, dev-wild: 60.8 +- 1
  + VTLN, dev-news, telephone: 45.1 +- 1
  + VTLN, dev-crowd, telephone: 59.1 +- 1
  + VTLN, dev-wild, telephone: 82.5 +- 1
  + HLDA, dev-news: 32.6 +- 1
  + HLDA, dev-crowd: 40.9 +- 1
  + HLDA, dev-wild: 61.8 +- 1
  + HLDA, dev-news, telephone: 46.9 +- 1
  + HLDA, dev-crowd, telephone: 57.5 +- 1
  + HLDA, dev-wild, telephone: 81.7 +- 1
  + pitch, dev-news: 26.8 +- 1
  + pitch, dev-crowd: 35.5 +- 1
  + pitch, dev-wild: 56.8 +- 1
  + pitch, dev-news, telephone: 42.0 +- 1
  + pitch, dev-crowd, telephone: 58.3 +- 1
  + pitch, dev-wild, telephone: 79.9 +- 1
  + Gaussianisation, dev-news: 25.6 +- 1
  + Gaussianisation, dev-crowd: 34.4 +- 1
  + Gaussianisation, dev-wild: 58.3 +- 1
  + Gaussianisation, dev-news, telephone: 43.3 +- 1
  + Gaussianisation, dev-crowd, telephone: 55.7 +- 1
  + Gaussianisation, dev-wild, telephone: 80.1 +- 1
  That combined with the system before, dev-news: 25.9 +- 1
  That combined with the system before, dev-crowd: 34.4 +- 1
  That combined with the system before, dev-wild: 56.6 +- 1
  That combined with the system before, dev-news, telephone: 41.7 +- 1
  That combined with the system before, dev-crowd, telephone: 55.7 +- 1
  That combined with the system before, dev-wild, telephone: 80.3 +- 1
  + SAT with constrained MLLR, dev-news: 23.3 +- 1
  + SAT with constrained MLLR, dev-crowd: 32.0 +- 1
  + SAT with constrained MLLR, dev-wild: 57.1 +- 1
  + SAT with constrained MLLR, dev-news, telephone: 38.8 +- 1
  + SAT with constrained MLLR, dev-crowd, telephone: 50.7 +- 1
  + SAT with constrained MLLR, dev-wild, telephone: 77.2 +- 1
  + MPE, dev-news: 22.4 +- 1
  + MPE, dev-crowd: 30.7 +- 1
  + MPE, dev-wild: 56.4 +- 1
  + MPE, dev-news, telephone: 34.5 +- 1
  + MPE, dev-crowd, telephone: 49.5 +- 1
  + MPE, dev-wild, telephone: 77.9 +- 1
  + SPAM, dev-news: 22.1 +- 1
  + SPAM, dev-crowd: 30.2 +- 1
  + SPAM, dev-wild: 56.1 +- 1
  + SPAM, dev-news, telephone: 33.2 +- 1
  + SPAM, dev-crowd, telephone: 49.6 +- 1
  + SPAM, dev-wild, telephone: 76.9 +- 1
  + confusion network decoding, dev-news: 21.7 +- 1
  + confusion network decoding, dev-crowd: 30.1 +- 1
  + confusion network decoding, dev-wild: 55.6 +- 1
  + confusion network decoding, dev-news, telephone: 33.3 +- 1
  + confusion network decoding, dev-crowd, telephone: 49.1 +- 1
  + confusion network decoding, dev-wild, telephone: 76.5 +- 1
  That combined with the MPE system, dev-news: 21.6 +- 1
  That combined with the MPE system, dev-crowd: 29.9 +- 1
  That combined with the MPE system, dev-wild: 56.3 +- 1
  That combined with the MPE system, dev-news, telephone: 33.9 +- 1
  That combined with the MPE system, dev-crowd, telephone: 48.6 +- 1
  That combined with the MPE system, dev-wild, telephone: 77.5 +- 1
  + triphones across words, dev-news: 21.2 +- 1
  + triphones across words, dev-crowd: 29.7 +- 1
  + triphones across words, dev-wild: 56.0 +- 1
  + triphones across words, dev-news, telephone: 34.0 +- 1
  + triphones across words, dev-crowd, telephone: 48.7 +- 1
  + triphones across words, dev-wild, telephone: 76.1 +- 1
  + MAP for sex and band, dev-news: 21.3 +- 1
  + MAP for sex and band, dev-crowd: 29.3 +- 1
  + MAP for sex and band, dev-wild: 56.3 +- 1
  + MAP for sex and band, dev-news, telephone: 29.7 +- 1
  + MAP for sex and band, dev-crowd, telephone: 41.4 +- 1
  + MAP for sex and band, dev-wild, telephone: 67.2 +- 1
  That with MLLR of means and variances, dev-news: 22.4 +- 1
  That with MLLR of means and variances, dev-crowd: 30.4 +- 1
  That with MLLR of means and variances, dev-wild: 56.4 +- 1
  That with MLLR of means and variances, dev-news, telephone: 29.3 +- 1
  That with MLLR of means and variances, dev-crowd, telephone: 42.0 +- 1
  That with MLLR of means and variances, dev-wild, telephone: 68.0 +- 1
  + a third step, dev-news: 21.5 +- 1
  + a third step, dev-crowd: 29.1 +- 1
  + a third step, dev-wild: 56.0 +- 1
  + a third step, dev-news, telephone: 29.1 +- 1
  + a third step, dev-crowd, telephone: 40.5 +- 1
  + a third step, dev-wild, telephone: 66.5 +- 1

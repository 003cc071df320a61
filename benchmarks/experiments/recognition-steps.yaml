description: Character error rates of the built-in model, as each step is added
measurement: recognition.RecognitionSteps
heap: 3g
expected:
  Neural, dev-news: 16.8 +- 0.5
  Neural, dev-crowd: 23.5 +- 0.5
  Neural, dev-wild: 40.8 +- 0.5
  + further networks, dev-news: 15.8 +- 0.5
  + further networks, dev-crowd: 23.1 +- 0.5
  + further networks, dev-wild: 39.4 +- 0.5
  + acoustic look-ahead, dev-news: 15.8 +- 0.5
  + acoustic look-ahead, dev-crowd: 23.0 +- 0.5
  + acoustic look-ahead, dev-wild: 39.4 +- 0.5
  + normalization by speaker, dev-news: 15.7 +- 0.5
  + normalization by speaker, dev-crowd: 22.4 +- 0.5
  + normalization by speaker, dev-wild: 39.2 +- 0.5
  + graph rescoring, dev-news: 14.7 +- 0.5
  + graph rescoring, dev-crowd: 21.4 +- 0.5
  + graph rescoring, dev-wild: 38.9 +- 0.5
  + word classes, dev-news: 15.1 +- 0.5
  + word classes, dev-crowd: 20.4 +- 0.5
  + word classes, dev-wild: 38.9 +- 0.5
  + character model, dev-news: 15.4 +- 0.5
  + character model, dev-crowd: 19.1 +- 0.5
  + character model, dev-wild: 38.1 +- 0.5
  + tempo normalization, dev-news: 15.3 +- 0.5
  + tempo normalization, dev-crowd: 19.2 +- 0.5
  + tempo normalization, dev-wild: 38.1 +- 0.5
  + recurring names, dev-news: 15.3 +- 0.5
  + recurring names, dev-crowd: 19.2 +- 0.5
  + recurring names, dev-wild: 38.0 +- 0.5
  + language check, dev-news: 15.3 +- 0.5
  + language check, dev-crowd: 19.2 +- 0.5
  + language check, dev-wild: 38.3 +- 0.5
  + 4-grams, dev-news: 15.3 +- 0.5
  + 4-grams, dev-crowd: 19.2 +- 0.5
  + 4-grams, dev-wild: 38.3 +- 0.5

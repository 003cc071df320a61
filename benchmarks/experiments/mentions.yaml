description: Names in misrecognized passages (ODSQA), beside quoted search
measurement: mentions.NamesInPassages
heap: 1g
verify: true
expected:
  all names, F: 0.898 +- 0.005
  tuning half, F: 0.919 +- 0.008
  other half, F: 0.877 +- 0.008
  all names, absent names found: at most 10
  aliases counted as right, F: at least 0.92
  aliases counted as right, absent names found: at most 6
  quoted search, F: 0.887 +- 0.005

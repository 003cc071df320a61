description: Names in misrecognized passages (ODSQA), beside quoted search
measurement: mentions.NamesInPassages
heap: 1g
verify: true
expected:
  all names, F: at least 0.92
  other half, F: at least 0.92
  all names, absent names found: at most 6
  quoted search, F: 0.887 +- 0.005

description: Counts the recognizers' confusions, from which names are matched by sound
measurement: mentions.ConfusionCounts
heap: 2g
parameters:
  stride: 4
expected:
  errors: 2800 +- 600

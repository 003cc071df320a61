description: Story segmentation by text alone
measurement: stories.StoryCuts
heap: 1g
verify: true
expected:
  changes of subject: 580
  cuts: 631 +- 10
  cuts at the exact sentence: 540 +- 10
  F1: 0.892 +- 0.007

description: Opening and scrolling a three-hour programme in Chromium
measurement: search.LongProgramme
heap: 2g
parameters:
  hours: 3
expected:
  opening, median ms: at most 1000
  scrolling, median frame ms: at most 17
  scrolling, 95th percentile frame ms: at most 34

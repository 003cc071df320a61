description: The Spark job on a master and two workers, against transcribe, with a kill, and its speed
measurement: cluster.ClusterRecognition
heap: 512m
parameters:
  programmes: 9
  copies: 60
expected:
  transcripts unlike those of transcribe: 0
  speed of two workers, ratio to one: at least 1.7
  processes killed halfway: 2
  transcripts unlike those of transcribe, after the kill: 0

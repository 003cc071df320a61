#!/bin/sh
# Makes the fixtures beside this script: a second of a 440 Hz tone in each format, with tags.
# FFMPEG must name an ffmpeg that can encode AMR, as the one in org.bytedeco:ffmpeg can.
set -eu
cd "$(dirname "$0")"

tone() {
  name=$1
  shift
  "${FFMPEG:-ffmpeg}" -v error -y -f lavfi -i sine=440:r=8000:d=1 "$@" -bitexact \
    -metadata title=晚間新聞 -metadata date=2002-09-13 -metadata artist=晨光電台 "tone.$name"
}

tone wav -c:a pcm_mulaw
tone mp3 -b:a 8k
tone aac -b:a 12k
tone m4a -b:a 12k
tone flac -metadata_header_padding 0
tone ogg -c:a vorbis -strict experimental -ac 2 -ar 16000
tone opus -c:a libopus -b:a 8k
tone webm -c:a libopus -b:a 8k
tone wma -b:a 24k
tone amr -b:a 12.2k
tone mp4 -f lavfi -i color=s=16x16:r=2:d=1 -c:v mpeg4 -b:a 12k
tone avi -f lavfi -i color=s=16x16:r=2:d=1 -c:v mpeg4 -c:a libmp3lame -b:a 8k

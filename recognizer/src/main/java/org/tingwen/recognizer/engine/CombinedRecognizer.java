package org.tingwen.recognizer.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tingwen.recognizer.audio.Track;
import org.tingwen.recognizer.combination.Combination;
import org.tingwen.recognizer.transcript.Transcript;

/** Has several recognizers hear a recording in turn, and merges their transcripts. */
final class CombinedRecognizer implements Recognizer {
  private final List<Recognizer> members;

  CombinedRecognizer(List<Recognizer> members) {
    this.members = List.copyOf(members);
  }

  @Override
  public String identity() {
    return members.stream().map(Recognizer::identity).collect(Collectors.joining("+"));
  }

  @Override
  public List<String> newWords() {
    return members.stream().flatMap(member -> member.newWords().stream()).distinct().toList();
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    return transcribe(recording, TranscriptionOptions.defaults().withMaxSeconds(maxSeconds));
  }

  @Override
  public Transcript transcribe(Path recording, TranscriptionOptions options) throws IOException {
    List<Transcript> heard = new ArrayList<>();
    for (Recognizer member : members) {
      double before = heard.stream().mapToDouble(Transcript::seconds).sum();
      TranscriptionOptions share =
          options.withProgress(done -> options.progress().accept((before + done) / members.size()));
      heard.add(member.transcribe(recording, share));
    }
    return Combination.of(heard);
  }

  @Override
  public List<Transcript> transcribeSpeaker(List<Path> recordings) throws IOException {
    List<List<Transcript>> heard = new ArrayList<>();
    for (Recognizer member : members) {
      heard.add(member.transcribeSpeaker(recordings));
    }
    return IntStream.range(0, recordings.size())
        .mapToObj(i -> Combination.of(heard.stream().map(all -> all.get(i)).toList()))
        .toList();
  }

  @Override
  public Transcript align(Path recording, String text) throws IOException {
    return members.get(0).align(recording, text);
  }

  @Override
  public Transcript align(Path recording, Track track, String text) throws IOException {
    return members.get(0).align(recording, track, text);
  }

  @Override
  public void close() {
    members.forEach(Recognizer::close);
  }
}

package org.tingwen.indexer.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.tingwen.recognizer.audio.AudioException;
import org.tingwen.recognizer.engine.Recognizer;
import org.tingwen.recognizer.transcript.Segment;
import org.tingwen.recognizer.transcript.Transcript;
import org.tingwen.recognizer.transcript.Word;

/** Takes a "recording" for a text file, and hears a word a second. An empty file is not audio. */
class ScriptedRecognizer implements Recognizer {
  final Queue<String> heard = new ConcurrentLinkedQueue<>();

  private final String identity;
  private final List<String> newWords;
  private final UnaryOperator<String> hearing;

  ScriptedRecognizer() {
    this("scripted", List.of(), script -> script);
  }

  /** A model that turns each script into what it hears. */
  ScriptedRecognizer(String identity, List<String> newWords, UnaryOperator<String> hearing) {
    this.identity = identity;
    this.newWords = newWords;
    this.hearing = hearing;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public List<String> newWords() {
    return newWords;
  }

  /** Hears the whole text in the first half second. */
  @Override
  public Transcript align(Path recording, String text) {
    heard.add(recording.getFileName().toString());
    return new Transcript(1, List.of(new Segment(List.of(new Word(text, 0, 0.5)))), List.of());
  }

  @Override
  public Transcript transcribe(Path recording, double maxSeconds) throws IOException {
    String script = Files.readString(recording);
    if (script.isEmpty()) {
      throw new AudioException("the file is empty");
    }
    heard.add(recording.getFileName().toString());
    List<Word> words = new ArrayList<>();
    for (String word : hearing.apply(script).split(" ")) {
      words.add(new Word(word, words.size(), words.size() + 1));
    }
    return new Transcript(words.size(), List.of(new Segment(words)), List.of());
  }
}

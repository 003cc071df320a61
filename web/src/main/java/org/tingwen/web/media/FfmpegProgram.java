package org.tingwen.web.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bytedeco.ffmpeg.ffmpeg;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tingwen.web.http.Refusal;

/**
 * Runs FFmpeg as a process, so that a picture which crashes its decoder does not take the server
 * along. The bundled program needs desktop libraries that a server may lack; the system's is then
 * used.
 */
final class FfmpegProgram {
  private static final Logger LOG = LoggerFactory.getLogger(FfmpegProgram.class);
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final int LOGGED_BYTES = 2000;

  private final List<Supplier<String>> candidates;
  private @Nullable String program;

  FfmpegProgram() {
    this(List.of(() -> Loader.load(ffmpeg.class), () -> "ffmpeg"));
  }

  /** Takes the first of these programs that starts. */
  FfmpegProgram(List<Supplier<String>> candidates) {
    this.candidates = candidates;
  }

  /** Relative names among the arguments are of files in the scratch folder. */
  void run(List<String> arguments, Scratch scratch) throws IOException {
    if (!succeeds(program(scratch), arguments, scratch)) {
      LOG.warn("FFmpeg failed on {}: {}", arguments, outputIn(scratch));
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "not-converted",
          "the picture cannot be converted; the server's log says why");
    }
  }

  private synchronized String program(Scratch scratch) throws InterruptedIOException {
    if (program != null) {
      return program;
    }
    for (Supplier<String> candidate : candidates) {
      try {
        String name = candidate.get();
        if (succeeds(name, List.of("-version"), scratch)) {
          program = name;
          return name;
        }
        LOG.warn("{} does not start: {}", name, outputIn(scratch));
      } catch (InterruptedIOException e) {
        throw e;
      } catch (IOException | LinkageError e) {
        LOG.warn("an FFmpeg program does not start: {}", e.getMessage());
      }
    }
    throw new Refusal(
        HttpStatus.NOT_IMPLEMENTED,
        "no-ffmpeg",
        "pictures need the ffmpeg program, and the bundled one does not start on this server; install the system's");
  }

  private static boolean succeeds(String program, List<String> arguments, Scratch scratch)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program, "-nostdin", "-y", "-v", "error"));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.file("log").toFile())
            .start();
    try {
      return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the server is stopping");
    } finally {
      process.destroyForcibly();
    }
  }

  private static String outputIn(Scratch scratch) throws IOException {
    try (InputStream log = Files.newInputStream(scratch.file("log"))) {
      return new String(log.readNBytes(LOGGED_BYTES), UTF_8).strip();
    }
  }
}

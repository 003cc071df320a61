package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The outcome of a command. */
record Run(int exitCode, String out, String err) {
  /** Runs in this process. Arguments may be strings, paths or numbers. */
  static Run tingwen(Object... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exitCode = Tingwen.run(new ByteArrayInputStream(input), out, err, words);
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The script goes through a file, since this JVM's own locale may not carry Chinese. */
  static Run shell(Path folder, Path firstOnPath, String script)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder = new ProcessBuilder("sh", "script").directory(folder.toFile());
    builder.environment().put("PATH", firstOnPath + ":" + System.getenv("PATH"));
    builder.environment().remove("JAVA_HOME");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}

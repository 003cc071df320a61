package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The outcome of a command run in this process. Arguments may be strings, paths or numbers. */
record Run(int exitCode, String out, String err) {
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
}

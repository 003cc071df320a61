package org.tingwen.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

class TingwenTest {
  static Stream<String> subcommands() {
    return Stream.of(Tingwen.class.getAnnotation(Command.class).subcommands())
        .map(type -> type.getAnnotation(Command.class).name());
  }

  @ParameterizedTest
  @MethodSource("subcommands")
  void everySubcommandHasHelp(String name) {
    Run help = Run.tingwen(name, "--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("Usage: tingwen " + name);
  }

  @Test
  void theVersionNeedsNoOtherOption() {
    assertThat(Run.tingwen("serve", "--version"))
        .isEqualTo(Run.tingwen("--version"))
        .matches(run -> run.exitCode() == 0 && run.out().startsWith("tingwen "));
  }

  @Test
  void noArgumentsShowTheUsageAndExitWithTwo() {
    Run run = Run.tingwen();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: tingwen");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anUnknownCommandIsNamedInUtf8() {
    Run run = Run.tingwen("搜索");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("'搜索'", "tingwen --help").hasLineCount(1);
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    var err = new ByteArrayOutputStream();
    assertThat(Tingwen.run(InputStream.nullInputStream(), closed, err, "--help")).isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to standard output");
  }
}

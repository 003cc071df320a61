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
import picocli.CommandLine;

class TingwenTest {
  /** The words that name each command, from "tingwen" to "tingwen model add". */
  static Stream<String> commands() {
    return namesUnder(parser()).filter(name -> !name.endsWith("help"));
  }

  private static Stream<String> namesUnder(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().distinct().flatMap(TingwenTest::namesUnder));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpHasExamplesOfItsOwnCommandThatParse(String command) {
    Run help = Run.tingwen((Object[]) argumentsOf(command + " --help"));
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("Usage: " + command).contains("Example");
    String[] examples =
        help.out()
            .substring(help.out().indexOf("Example"))
            .lines()
            .map(
                line ->
                    line.replaceFirst(".*<\\((.*)\\)", "$1")
                        .strip()) // as in: source <(tingwen ...)
            .filter(line -> line.startsWith("tingwen "))
            .toArray(String[]::new);
    assertThat(examples).isNotEmpty().allMatch(example -> example.startsWith(command));
    for (String example : examples) {
      parser().setCaseInsensitiveEnumValuesAllowed(true).parseArgs(argumentsOf(example));
    }
  }

  private static String[] argumentsOf(String line) {
    return Stream.of(line.replaceFirst(" [>|#].*", "").split(" +")).skip(1).toArray(String[]::new);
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

  private static CommandLine parser() {
    return new Tingwen(InputStream.nullInputStream()).parser();
  }
}

package org.tingwen.cli.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The streams and conventions that subcommands share. {@link #call} returns the exit code; whatever
 * it throws is printed as one line and exits with 1, or with 2 if it came from {@link #misuse}.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the field
abstract class Subcommand implements Callable<Integer> {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;

  @Spec private CommandSpec spec;

  final InputStream in() {
    return tingwen().in();
  }

  /** Whether {@code --debug} was given. */
  final boolean debugging() {
    return tingwen().debugging();
  }

  /** For results. */
  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For progress. */
  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Tells of a problem that does not stop the command. */
  final void warn(String message) {
    err().println("tingwen: warning: " + message);
  }

  /** The exception to throw when the arguments make no sense. */
  final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private Tingwen tingwen() {
    return (Tingwen) spec.root().userObject();
  }
}

package org.tingwen.cli.shared;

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
public abstract class Subcommand implements Callable<Integer> {
  protected static final int SUCCESS = 0;
  protected static final int FAILURE = 1;

  @Spec private CommandSpec spec;

  /** Whether {@code --debug} was given. */
  protected final boolean debugging() {
    return Boolean.TRUE.equals(spec.root().findOption("--debug").getValue());
  }

  /** For results. */
  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For progress. */
  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Tells of a problem that does not stop the command. */
  protected final void warn(String message) {
    err().println("tingwen: warning: " + message);
  }

  /** The exception to throw when the arguments make no sense. */
  protected final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}

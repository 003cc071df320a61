package org.tingwen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.tingwen.cli.output.Failures;
import org.tingwen.cli.recognition.ModelCommand;
import org.tingwen.cli.recognition.TranscribeCommand;
import org.tingwen.cli.training.AdaptCommand;
import org.tingwen.cli.training.TrainCommand;
import org.tingwen.cli.training.TrainProseCommand;
import org.tingwen.indexer.analysis.Aliases;
import org.tingwen.indexer.analysis.MandarinAnalyzer;
import org.tingwen.searcher.detection.Patterns;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the subcommand, and turns whatever goes wrong into one line. */
@Command(
    name = "tingwen",
    description = "Search an archive of Mandarin broadcasts by typed or spoken query.",
    footer = {
      "%nExamples:",
      "  tingwen demo",
      "  tingwen index broadcasts --index DIR",
      "  tingwen search --index DIR 颱風"
    },
    mixinStandardHelpOptions = true,
    versionProvider = Tingwen.Version.class,
    scope = ScopeType.INHERIT)
public final class Tingwen {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          DemoCommand.class,
          IndexCommand.class,
          StatusCommand.class,
          SearchCommand.class,
          MentionsCommand.class,
          ServeCommand.class,
          EvalCommand.class,
          AnalyzeCommand.class,
          TranscribeCommand.class,
          AdaptCommand.class,
          TrainCommand.class,
          TrainProseCommand.class,
          CompletionCommand.class,
          ModelCommand.class,
          CommandLine.HelpCommand.class);

  private static final Map<String, Class<?>> SEARCHES =
      Map.of("search", SearchCommand.class, "mentions", MentionsCommand.class);

  /** Held, since a logger that is collected forgets its level. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  private boolean debug;

  private final InputStream in;

  Tingwen(InputStream in) {
    this.in = in;
  }

  public static void main(String[] args) {
    // From Java 19 on, Lucene logs which of Java's newer features it uses.
    LUCENE_LOG.setLevel(Level.SEVERE);
    if (args.length > 0 && SEARCHES.containsKey(args[0])) {
      loadDictionariesMeanwhile();
    }
    // System.out would hide a failed write, such as to a full disk.
    System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, args));
  }

  /**
   * Reading the options and opening the index take as long. A failure here comes again at the first
   * use.
   */
  private static void loadDictionariesMeanwhile() {
    Thread loader =
        new Thread(
            () -> {
              new Patterns(new MandarinAnalyzer()).of("颱風1a", true);
              Aliases.builtIn();
            });
    loader.setDaemon(true);
    loader.start();
  }

  /** Runs one command line on the given streams and returns its exit code. */
  static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    Tingwen tingwen = new Tingwen(in);
    CommandLine command =
        tingwen
            .parser(args)
            .setOut(new PrintWriter(out, true, UTF_8))
            .setErr(new PrintWriter(err, true, UTF_8))
            .setExpandAtFiles(false) // a query or a file name may start with @
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, arguments) -> reportMisuse(e))
            .setExecutionExceptionHandler((e, failed, parsed) -> tingwen.report(e, failed));
    int exitCode;
    try {
      exitCode = command.execute(withExclusionsAsText(args));
    } catch (VirtualMachineError | LinkageError e) {
      exitCode = tingwen.report(e, command);
    }
    if (command.getOut().checkError() && exitCode == ExitCode.OK) {
      command.getErr().println("tingwen: cannot write to standard output");
      exitCode = ExitCode.SOFTWARE;
    }
    command.getErr().flush();
    return exitCode;
  }

  /**
   * Reading every command's options is slow, so a search, which should be quick, gets only its own.
   */
  CommandLine parser(String... args) {
    CommandLine parser = new CommandLine(this);
    Class<?> search = args.length == 0 ? null : SEARCHES.get(args[0]);
    (search == null ? SUBCOMMANDS : List.of(search)).forEach(parser::addSubcommand);
    return parser;
  }

  /** In a query, -登陸艇 is no option. A space before it keeps picocli from taking it for one. */
  private static String[] withExclusionsAsText(String... args) {
    boolean searching = args.length > 0 && SEARCHES.containsKey(args[0]);
    return Arrays.stream(args)
        .map(arg -> searching && arg.matches("-[^\\p{ASCII}].*") ? " " + arg : arg)
        .toArray(String[]::new);
  }

  InputStream in() {
    return in;
  }

  private int report(Throwable failure, CommandLine command) {
    command.getErr().println("tingwen: " + Failures.describe(failure));
    if (debug) {
      failure.printStackTrace(command.getErr());
    }
    return ExitCode.SOFTWARE;
  }

  private static int reportMisuse(ParameterException misuse) {
    CommandLine command = misuse.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      err.printf(
          "tingwen: %s (see '%s --help')%n",
          Failures.describe(misuse).replaceFirst("^Error: ", ""),
          command.getCommandSpec().qualifiedName());
      UnmatchedArgumentException.printSuggestions(misuse, err);
    }
    return ExitCode.USAGE;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Tingwen.class.getPackage().getImplementationVersion();
      return new String[] {"tingwen " + (version == null ? "(unpackaged)" : version)};
    }
  }
}

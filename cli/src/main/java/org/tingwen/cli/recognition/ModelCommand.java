package org.tingwen.cli.recognition;

import java.io.IOException;
import java.util.Locale;
import org.tingwen.cli.shared.Subcommand;
import org.tingwen.recognizer.install.InstalledModel;
import org.tingwen.recognizer.install.InstalledModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code model} command. */
@Command(
    name = "model",
    description = "Install, check, list, choose and remove recognition models.",
    footer = "%nExample:%n  tingwen model add sensevoice --use",
    subcommands = {
      ModelAddCommand.class,
      ModelCheckCommand.class,
      ModelCommand.ListModels.class,
      ModelCommand.Use.class,
      ModelCommand.Remove.class
    })
public final class ModelCommand {
  private ModelCommand() {}

  @Command(
      name = "list",
      description = "List the models, with a star at the one in use.",
      footer = "%nExample:%n  tingwen model list")
  static final class ListModels extends Subcommand {
    @Override
    public Integer call() throws IOException {
      InstalledModels models = InstalledModels.ofUser();
      String inUse = models.nameInUse();
      out().println(marked(InstalledModels.BUILT_IN, inUse));
      for (String name : models.names()) {
        InstalledModel model = models.describe(name);
        out()
            .printf(
                Locale.ROOT,
                "%s\t%.0f MB\t%s\t%s%n",
                marked(name, inUse),
                model.bytes() / 1e6,
                model.identity(),
                model.source());
      }
      if (!inUse.equals(InstalledModels.BUILT_IN) && models.folder(inUse).isEmpty()) {
        warn("the model in use, " + inUse + ", is gone; choose one with: tingwen model use");
      }
      return SUCCESS;
    }

    private static String marked(String name, String inUse) {
      return (name.equals(inUse) ? "* " : "  ") + name;
    }
  }

  @Command(
      name = "use",
      description = "Choose the model to use when no other is named.",
      footer = "%nExample:%n  tingwen model use built-in")
  @SuppressWarnings("NullAway.Init") // picocli sets the field
  static final class Use extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "An installed model, or built-in.")
    private String name;

    @Override
    public Integer call() throws IOException {
      InstalledModels.ofUser().use(name);
      out().println("Using " + name);
      return SUCCESS;
    }
  }

  @Command(
      name = "remove",
      description = "Delete an installed model. The transcripts that it made are kept.",
      footer = "%nExample:%n  tingwen model remove sensevoice")
  @SuppressWarnings("NullAway.Init") // picocli sets the field
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "An installed model.")
    private String name;

    @Override
    public Integer call() throws IOException {
      InstalledModels models = InstalledModels.ofUser();
      models.remove(name);
      out().println("Removed " + name + "; using " + models.nameInUse());
      return SUCCESS;
    }
  }
}

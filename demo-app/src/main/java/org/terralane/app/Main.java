package org.terralane.app;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import org.terralane.app.demo.FailureMessage;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Runs a command. The exit status is 0 when done, 2 for bad input and 1 for anything else. */
@Command(
    name = "terralane",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description =
        "Procedural terrain, worn roads and labelled camera frames. With no command, runs the demo.",
    footer = "%nExample: terralane capture satory --out out/lap",
    subcommands = {
      DemoCommand.class,
      CaptureCommand.class,
      CheckCommand.class,
      ExportCommand.class,
      EvaluateCommand.class,
      ExperimentCommand.class,
      HeightmapCommand.class,
      CoverCommand.class,
      MarkingCommand.class,
      ConvertCommand.class,
      AutomatonCommand.class
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILED = 1;
  private static final String CACHE_PROPERTY = "terralane.cache";

  /** Turns on the engine's log, and stack traces. */
  private static final boolean DEBUG = System.getenv("TERRALANE_DEBUG") != null;

  private Main() {}

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Terralane "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  /** Runs the command line, and exits. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (!DEBUG) {
      LogManager.getLogManager().reset();
    }
    if (System.getProperty(CACHE_PROPERTY) == null) {
      String home = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
      Path caches =
          home.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(home);
      // An account with no home has a question mark for one.
      System.setProperty(
          CACHE_PROPERTY, caches.isAbsolute() ? caches.resolve("terralane").toString() : "");
    }
    System.exit(run(args));
  }

  /** Runs the command line, and returns its exit status. */
  public static int run(String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((failure, arguments) -> report(usageError(failure)))
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    try {
      Set<String> said = new HashSet<>();
      return Notes.collect(
          text -> Optional.of(text).filter(said::add).ifPresent(Main::note),
          () -> line.execute(args.length == 0 ? new String[] {"demo"} : args));
    } catch (OutOfMemoryError | LinkageError e) {
      return report(e);
    }
  }

  /** Prints a warning or a remark on standard error. */
  static void note(String line) {
    System.err.println("terralane: " + line);
  }

  private static BadInputException usageError(CommandLine.ParameterException failure) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    return new BadInputException(failure.getMessage() + "; see '" + command + " --help'");
  }

  private static int report(Throwable failure) {
    if (DEBUG) {
      Logger.getGlobal().log(Level.SEVERE, "The command failed", failure);
    }
    System.err.println("terralane: " + FailureMessage.describe(failure));
    return failure instanceof BadInputException ? BAD_INPUT : FAILED;
  }
}

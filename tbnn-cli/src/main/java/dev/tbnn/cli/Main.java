package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import dev.tbnn.training.study.Protocol;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: parses the command line, and turns failures into messages and exit statuses. */
@Command(
    name = "tbnn",
    description = "Learned hyperelastic materials for finite-element codes.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footer = {
      "",
      "Exit status: 0 done, 1 a check or a solve failed, 2 bad input.",
      "Example: tbnn demo"
    })
public final class Main {

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    VectorModule.loadUnlessDeclined();
    System.exit(run(Terminal.system(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    for (Callable<Integer> command :
        List.<Callable<Integer>>of(
            new DemoCommand(terminal),
            new SampleCommand(terminal),
            new CurveCommand(terminal),
            new TrainCommand(terminal),
            new ScoreCommand(terminal),
            new EvalCommand(terminal),
            new PathCommand(terminal),
            new CheckCommand(terminal),
            new ReportCommand(terminal),
            new SolveCommand(terminal),
            new StudyCommand(terminal),
            new ExportCommand(terminal),
            new ImportCommand(terminal),
            new BenchCommand(terminal))) {
      line.addSubcommand(command);
    }
    StringWriter help = new StringWriter();
    line.registerConverter(Variant.class, Choices.of(Variant.class))
        .registerConverter(Symmetry.class, Choices.of(Symmetry.class))
        .registerConverter(Optimizer.class, Choices.of(Optimizer.class))
        .registerConverter(Loss.class, Choices.of(Loss.class))
        .registerConverter(Protocol.class, Choices.of(Protocol.class))
        .registerConverter(ExportCommand.Target.class, Choices.of(ExportCommand.Target.class))
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(help))
        .setParameterExceptionHandler((e, ignored) -> usageError(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
    try {
      int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
      terminal.print(help.toString());
      terminal.flush();
      return status;
    } catch (UncheckedIOException | OutOfMemoryError | LinkageError e) {
      return failure(e, terminal);
    }
  }

  private static int usageError(CommandLine.ParameterException e, Terminal terminal) {
    terminal.note(String.valueOf(e.getMessage()));
    terminal.note("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return ExitStatus.BAD_INPUT;
  }

  private static int failure(Throwable e, Terminal terminal) {
    if (e instanceof BadInputException) {
      terminal.note(String.valueOf(e.getMessage()));
      return ExitStatus.BAD_INPUT;
    } else if (e instanceof Terminal.OutputClosed closed) {
      closed.message().ifPresent(terminal::note);
    } else if (e instanceof OutOfMemoryError) {
      terminal.note("Java ran out of memory. Give it more, as in TBNN_JAVA_OPTS=-Xmx4g.");
    } else if (System.getenv("TBNN_DEBUG") == null) {
      terminal.note("tbnn failed: " + e + ". Set TBNN_DEBUG=1 for the details.");
    } else {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(terminal::note);
    }
    return ExitStatus.FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tbnn " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}

package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.cli.report.StudyReport;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.study.Case;
import dev.tbnn.training.study.Outcome;
import dev.tbnn.training.study.Plan;
import dev.tbnn.training.study.Protocol;
import dev.tbnn.training.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description =
        "Compare the variants, as the paper does or on your data. Run it again to resume.",
    footer = {
      "",
      "Example: tbnn study --laws gent --variants rivlin-pot,mono-coeff --out my-study"
    })
final class StudyCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: tbnn-study).")
  private Path out = Path.of("tbnn-study");

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description =
          "own (default): as train does it. paper: the forms as published, the plain loss, Adam.")
  private Protocol protocol = Protocol.OWN;

  @Mixin private StudyData data;

  @Option(
      names = "--variants",
      paramLabel = "V",
      split = ",",
      description = "Some of the variants (default: all).")
  private List<Variant> variants = List.of(Variant.values());

  @Option(
      names = "--loss",
      paramLabel = "L",
      split = ",",
      description = "The calibrations (default: stress,coefficients).")
  private List<Loss> losses = List.of(Loss.STRESS, Loss.COEFFICIENTS);

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Repeats (default: 3; 1 with --data; 30 for the paper's protocol).")
  private @Nullable Integer seeds;

  @Option(
      names = {"--iterations", "--epochs"},
      paramLabel = "N",
      description = "Steps of each training (default: 500; 50000 for Adam).")
  private @Nullable Integer iterations;

  @Option(
      names = "--shard",
      paramLabel = "i/n",
      description = "Run only part i of n, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--merge",
      paramLabel = "DIR",
      description = "First copy in the runs of a shard with another --out. Repeatable.")
  private List<Path> merged = List.of();

  @Option(names = "--report", description = "Train nothing, and report what has finished.")
  private boolean reportOnly;

  StudyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Matcher part = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    if (!part.matches() || Integer.parseInt(part.group(1)) > Integer.parseInt(part.group(2))) {
      throw new BadInputException(
          "--shard is " + shard + ", but must be i/n with i from 1 to n, as in 2/8.");
    }

    List<Case> cases = data.cases(terminal);
    int repeats =
        seeds != null ? seeds : protocol == Protocol.PAPER ? 30 : cases.get(0).folds() > 1 ? 1 : 3;
    Study study =
        new Study(
            cases,
            new Plan(
                protocol,
                variants,
                losses,
                repeats,
                iterations == null ? OptionalInt.empty() : OptionalInt.of(iterations)),
            out);
    merged.forEach(study::merge);
    terminal.note(
        study.finished().size() + " of " + study.size() + " runs are in " + out + " already.");
    if (!reportOnly) {
      try (ProgressMeter progress = terminal.progress("Study")) {
        study.run(
            Integer.parseInt(part.group(1)) - 1,
            Integer.parseInt(part.group(2)),
            Runtime.getRuntime().availableProcessors(),
            progress);
      }
    }
    List<Outcome> outcomes = study.finished();
    if (outcomes.size() < study.size() && (!reportOnly || outcomes.isEmpty())) {
      terminal.note(
          outcomes.size()
              + " of "
              + study.size()
              + " runs have finished. Run the command without --shard or --report for the rest and"
              + " the report.");
      return reportOnly ? ExitStatus.FAILED : ExitStatus.DONE;
    }
    StudyReport report = new StudyReport(outcomes);
    report.save(
        out,
        outcomes.size()
            + " of "
            + study.size()
            + " runs, by "
            + (protocol == Protocol.PAPER ? "the paper's protocol" : "our own training")
            + ". Seeds: "
            + repeats
            + (cases.get(0).folds() > 1 ? ", each with 5-fold cross-validation." : "."));
    report.summary(terminal::print);
    terminal.note("The report is " + out.resolve("report.html"));
    return ExitStatus.DONE;
  }
}

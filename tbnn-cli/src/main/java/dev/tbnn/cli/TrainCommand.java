package dev.tbnn.cli;

import dev.tbnn.cli.report.Comparison;
import dev.tbnn.cli.report.ModelReport;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.data.Data;
import dev.tbnn.model.Model;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Fit a network to stress data, and write a model directory.",
    footer = {
      "",
      "Example: tbnn train --uniaxial u.csv --equibiaxial b.csv --planar p.csv --out my-rubber",
      "Example: tbnn train --data gent.csv --variant convex-pot --out my-model"
    })
final class TrainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @picocli.CommandLine.Spec private picocli.CommandLine.Model.CommandSpec spec;

  @Mixin private DataOptions dataOptions;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(names = "--force", description = "Replace a model that is there.")
  private boolean force;

  @Mixin private TrainingOptions options;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Trainer settings = options.trainer().withNote("command", command());
    Model.requireWritable(out, force);
    Data data = dataOptions.read(terminal, settings.symmetry(), options.poisson());
    Trainer trainer = data.prepare(settings);
    Model model = Training.run(trainer, data, terminal);
    model.save(out, force);
    CompletableFuture<StabilitySummary> scan =
        CompletableFuture.supplyAsync(() -> StabilitySummary.of(model));
    Comparison comparison = new Comparison(model, data, trainer);
    StabilitySummary stability = scan.join();
    List<String> warnings = Training.warnings(model, data, trainer);
    ("\n" + comparison.text() + "\n" + stability.text()).lines().forEach(terminal::note);
    warnings.forEach(terminal::note);
    new ModelReport(model, Optional.of(comparison), stability, warnings)
        .save(out.resolve(ModelReport.FILE));
    terminal.note("Wrote " + out + ". Look at " + out.resolve(ModelReport.FILE));
    return ExitStatus.DONE;
  }

  /** Without folders, --out and --force, so that the same training gives the same file anywhere. */
  private String command() {
    StringBuilder command = new StringBuilder("tbnn train");
    for (picocli.CommandLine.Model.OptionSpec option :
        new LinkedHashSet<>(spec.commandLine().getParseResult().matchedOptions())) {
      if (!List.of("--out", "--force").contains(option.longestName())) {
        for (String value : option.originalStringValues()) {
          command
              .append(' ')
              .append(option.longestName())
              .append(' ')
              .append(option.paramLabel().equals("FILE") ? Path.of(value).getFileName() : value);
        }
      }
    }
    return command.toString();
  }
}

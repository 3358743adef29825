package dev.tbnn.cli;

import dev.tbnn.cli.report.Comparison;
import dev.tbnn.cli.report.ModelReport;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.data.Data;
import dev.tbnn.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Write a model's report.html again, for the data that you name.",
    footer = {
      "",
      "Example: tbnn report my-rubber --planar examples/lab/planar.csv --out planar.html"
    })
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelArgument material;
  @Mixin private DataOptions dataOptions;

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where to write.")
  private Path out;

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Model model = material.load();
    Optional<Data> data =
        dataOptions.isEmpty()
            ? Optional.empty()
            : Optional.of(dataOptions.read(terminal, model.symmetry()).inUnitOf(model));
    new ModelReport(
            model,
            data.map(given -> Comparison.of(model, given)),
            StabilitySummary.of(model),
            List.of())
        .save(out);
    terminal.note("Wrote " + out + ".");
    return ExitStatus.DONE;
  }
}

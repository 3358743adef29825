package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.cli.plot.RecordFigure;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabCurve;
import dev.tbnn.data.LabData;
import dev.tbnn.data.StressUnit;
import dev.tbnn.data.TensorData;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curve",
    description = "Write a lab file as it was understood: in MPa, where it names a unit.",
    footer = {"", "Example: tbnn curve --uniaxial examples/lab/tension.csv"})
final class CurveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private DataOptions dataOptions;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw each record with the points that were kept, as .png or .svg.")
  private @Nullable Path plot;

  CurveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (plot != null) {
      Figure.requireWritable(plot);
    }
    Data data = dataOptions.read(terminal, Symmetry.ISOTROPIC);
    if (data instanceof LabData lab) {
      boolean replicates = lab.specimens().size() > lab.files().size();
      Tables.curves(
          lab.curvesAsStated(),
          replicates ? lab.specimens().stream().map(LabCurve::name).toList() : List.of(),
          terminal::print);
      if (plot != null) {
        RecordFigure.of(lab.specimens()).save(plot);
      }
    } else if (plot != null) {
      throw new BadInputException("--plot is for lab curves, not for --data.");
    } else {
      Tables.data(((TensorData) data).in(StressUnit.MEGAPASCAL).points(), terminal::print);
    }
    return ExitStatus.DONE;
  }
}

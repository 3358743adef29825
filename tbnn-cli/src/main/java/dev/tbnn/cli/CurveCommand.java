package dev.tbnn.cli;

import dev.tbnn.cli.write.Tables;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.data.StressUnit;
import dev.tbnn.data.TensorData;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "curve",
    description = "Write a lab file as it was understood: in MPa, where it names a unit.",
    footer = {"", "Example: tbnn curve --uniaxial examples/lab/tension.csv"})
final class CurveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private DataOptions dataOptions;

  CurveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Data data = dataOptions.read(terminal);
    if (data instanceof LabData lab) {
      Tables.curves(lab.curvesAsStated(), terminal::print);
    } else {
      Tables.data(((TensorData) data).in(StressUnit.MEGAPASCAL).points(), terminal::print);
    }
    return ExitStatus.DONE;
  }
}

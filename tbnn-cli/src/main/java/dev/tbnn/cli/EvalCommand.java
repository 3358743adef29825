package dev.tbnn.cli;

import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.cli.write.CsvLine;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.data.Quantity;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.data.TensorFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = "Write the energy, S, D = dS/dE and in_domain for each state in a file.",
    footer = {
      "",
      "A state that cannot be evaluated gets empty cells, a message and exit status 2.",
      "Example: tbnn eval models/gent/rivlin-pot examples/states.csv --umat"
    })
final class EvalCommand implements Callable<Integer> {
  private static final int MAX_MESSAGES = 10;

  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A table with the columns F11 ... F33 or C11 ... C23. Others are dropped.")
  private Path file;

  @Option(
      names = "--umat",
      description = "Add the Cauchy stress sigma and DDSDDE. From C, they are for F = sqrt(C).")
  private boolean umat;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private String sheet = "";

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The header's line, if it is not found.")
  private @Nullable Integer headerRow;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Material evaluated = material.load(terminal);
    Evaluator evaluator = evaluated.newEvaluator();
    Response response = new Response();
    long failures = 0;
    ReadOptions options = ReadOptions.NONE.withSheet(sheet);
    try (TensorFile in =
        TensorFile.open(
            file, headerRow == null ? options : options.withHeaderRow(headerRow), false)) {
      CsvLine out = new CsvLine(terminal::print);
      out.names(in.kinematics().columns()).name("energy");
      out.names(Quantity.S.columns()).names(Tables.tangentColumns("D"));
      if (umat) {
        out.names(Quantity.SIGMA.columns()).names(Tables.tangentColumns("DDSDDE"));
      }
      out.name("in_domain").end();
      while (in.next()) {
        out.numbers(in.state());
        if (evaluator.evaluate(in.deformation(), response) == Status.OK) {
          write(response, evaluated.hasEnergy(), out);
        } else {
          out.blanks(umat ? 85 : 43);
          if (++failures <= MAX_MESSAGES) {
            terminal.note(in.place() + ": " + in.describe(response.status()) + ".");
          }
        }
        out.flag(response.inDomain()).end();
      }
    }
    if (failures > MAX_MESSAGES) {
      terminal.note("In all, " + failures + " states could not be evaluated.");
    }
    return failures == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private void write(Response response, boolean hasEnergy, CsvLine out) {
    out.number(hasEnergy ? response.energy() : Double.NaN);
    out.numbers(response.secondPiolaStress(new double[6]));
    out.numbers(response.materialTangent(new double[36]));
    if (umat) {
      out.numbers(response.cauchyStress(new double[6]));
      out.numbers(response.jaumannTangent(new double[36]));
    }
  }
}

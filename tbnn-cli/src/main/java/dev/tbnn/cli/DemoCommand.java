package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.cli.plot.PathChart;
import dev.tbnn.cli.report.Comparison;
import dev.tbnn.cli.report.ModelReport;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.data.Data;
import dev.tbnn.data.TensorData;
import dev.tbnn.fe.CubeSpecimen;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Sampler;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description =
        "Sample a law, train the paper's network and split-pot, save them, load them as plugins,"
            + " drive a finite-element model along four paths, and plot both against the law.",
    footer = {"", "Example: tbnn demo --out first-run"})
final class DemoCommand implements Callable<Integer> {
  private static final String COMMAND = "tbnn demo";
  private static final List<LoadPath> PATHS =
      List.of(
          new LoadPath(Load.UNIAXIAL, 0.7, 1.7, 20),
          new LoadPath(Load.EQUIBIAXIAL, 0.85, 1.4, 22),
          LoadPath.of(Load.PAPER_INTERPOLATION),
          LoadPath.of(Load.PAPER_EXTRAPOLATION));

  private final Terminal terminal;
  private final Material law = Materials.load("gent");

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: tbnn-demo).")
  private Path out = Path.of("tbnn-demo");

  @Option(names = "--force", description = "Replace a model that the demo did not write.")
  private boolean force;

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Map<Variant, Path> directories =
        new EnumMap<>(
            Map.of(
                Variant.RIVLIN_POT,
                out.resolve("model"),
                Variant.SPLIT_POT,
                out.resolve("split-pot")));
    directories
        .values()
        .forEach(directory -> Model.requireWritable(directory, mayReplace(directory)));

    terminal.note("1/4 Sampling 100 states of the Gent law");
    List<DataPoint> points = new Sampler(100, 0.2, 0, 0).sample(law, Progress.NONE);
    Path dataFile = out.resolve("gent-samples.csv");
    OutputFiles.writeText(dataFile, text -> Tables.data(points, text));

    terminal.note("2/4 Training the paper's 3 x 30 potential, and split-pot");
    Data data = TensorData.read(dataFile);
    directories.forEach(
        (variant, directory) -> {
          Model model =
              Training.run(Trainer.of(variant).withNote("command", COMMAND), data, terminal);
          model.save(directory, mayReplace(directory));
          new ModelReport(
                  model,
                  Optional.of(Comparison.of(model, data)),
                  StabilitySummary.of(model),
                  List.of())
              .save(directory.resolve(ModelReport.FILE));
        });

    terminal.note("3/4 Loading both from " + out + " as plugins, and driving 27 distorted bricks");
    List<Model> learned =
        directories.values().stream().map(Materials::load).map(Model.class::cast).toList();
    Figure figure = new Figure("Two networks trained on 100 points, in a finite-element model", 2);
    TextTable table =
        new TextTable(
            "path",
            "loads",
            "variant",
            "error in training region",
            "error overall",
            "Newton iterations");
    boolean complete = true;
    for (LoadPath path : PATHS) {
      complete &= drive(path, learned, table, figure);
    }

    terminal.note("4/4 Plotting");
    figure.save(out.resolve("demo.png"));
    terminal.print("\n" + table);
    terminal.print("\nErrors are in nominal stress, against the law's peak over the same loads.\n");
    terminal.print("The picture is " + out.resolve("demo.png") + "\n");
    return complete ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private boolean drive(LoadPath path, List<Model> materials, TextTable table, Figure figure) {
    Load load = path.load();
    List<PathPoint> truth = path.run(law).points();
    Map<String, List<PathPoint>> results = new LinkedHashMap<>();
    boolean complete = true;
    for (Model learned : materials) {
      PathResult result = path.run(() -> new CubeSpecimen(learned, load));
      Stream.concat(result.warnings().stream(), result.failures().stream())
          .forEach(
              message ->
                  terminal.note("  " + learned.variant().id() + ", " + load.id() + ": " + message));
      String suffix = results.isEmpty() ? "" : "-" + learned.variant().id();
      OutputFiles.writeText(
          out.resolve("fe-" + load.id() + suffix + ".csv"),
          text -> Tables.path(result, false, text));
      List<PathPoint> points = result.points();
      table.row(
          load.id(),
          Numbers.brief(path.from()) + " to " + Numbers.brief(path.to()),
          learned.variant().id(),
          error(points.stream().filter(PathPoint::inDomain).toList(), truth),
          error(points, truth),
          "at most " + points.stream().mapToInt(PathPoint::iterations).max().orElse(0) + " a step");
      results.put(learned.variant().id(), points);
      complete &= result.complete();
    }
    figure.add(PathChart.of(load, materials.get(0), results, Optional.of(truth)));
    return complete;
  }

  private static String error(List<PathPoint> points, List<PathPoint> truth) {
    Map<Double, Double> exact =
        truth.stream().collect(Collectors.toMap(PathPoint::load, PathPoint::nominalStress));
    double error = 0;
    double peak = 0;
    for (PathPoint point : points) {
      double stress = exact.getOrDefault(point.load(), Double.NaN);
      error = Math.max(error, Math.abs(point.nominalStress() - stress));
      peak = Math.max(peak, Math.abs(stress));
    }
    return Numbers.brief(100 * error / peak, 2) + " %";
  }

  /** Whether it was told to, or the demo wrote the model that is there. */
  private boolean mayReplace(Path directory) {
    try {
      return force || COMMAND.equals(Model.load(directory).training().get("command"));
    } catch (BadInputException absentOrDamaged) {
      return false;
    }
  }
}

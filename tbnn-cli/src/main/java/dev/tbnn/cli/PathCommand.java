package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.cli.plot.PathChart;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.fe.CubeSpecimen;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "path",
    description = "Drive a material along a homogeneous loading path.",
    footer = {
      "",
      "Example: tbnn path models/gent/rivlin-pot --load uniaxial --from 0.8 --to 1.4 --fe"
    })
final class PathCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Option(
      names = "--load",
      paramLabel = "NAME",
      required = true,
      description = {
        "uniaxial, equibiaxial, planar: the load is the stretch (to 1.5)",
        "biaxial: the same, with --ratio",
        "simple-shear: F12 (to 0.5), or with --axes IJ, F_IJ",
        "volumetric: the volume ratio J (to 0.9)",
        "paper-interpolation: gamma (from -0.2 to 0.2)",
        "paper-extrapolation: gamma (to 1)"
      })
  private String name;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description = "In a biaxial path, the second strain over the first.")
  private @Nullable Double ratio;

  @Option(names = "--axes", paramLabel = "IJ", description = TestAxes.AXES)
  private @Nullable String axes;

  @Option(names = "--angle", paramLabel = "DEGREES", description = TestAxes.ANGLE)
  private @Nullable String angle;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "The first load (default: rest; for paper-interpolation, minus the last).")
  private @Nullable Double from;

  @Option(names = "--to", paramLabel = "X", description = "The last load.")
  private @Nullable Double to;

  @Option(names = "--steps", paramLabel = "N", description = "Equal steps (default: 20).")
  private int steps = 20;

  @Option(names = "--fe", description = "Solve on a distorted mesh, not at a material point.")
  private boolean fe;

  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw it, as .png or .svg.")
  private @Nullable Path plot;

  PathCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Load load = load();
    double end = to == null ? load.defaultEnd() : to;
    LoadPath path =
        new LoadPath(
            load,
            from == null ? load.defaultStart(end) : from,
            end,
            steps,
            ratio == null ? 1 : ratio);
    if (plot != null) {
      Figure.requireWritable(plot);
    }
    Material own = material.load(terminal);
    Material driven =
        own.inAxes(TestAxes.of(Optional.ofNullable(axes), Optional.ofNullable(angle)));
    PathResult result = fe ? path.run(() -> new CubeSpecimen(driven, path)) : path.run(driven);
    Tables.path(result, ratio != null, terminal::print);
    terminal.flush();
    result.points().stream()
        .filter(point -> !point.inDomain())
        .min(Comparator.comparingDouble(point -> Math.abs(point.load() - load.rest())))
        .ifPresent(
            point ->
                terminal.note(
                    "Warning: the path leaves the training region at "
                        + load.quantity()
                        + " "
                        + Numbers.brief(point.load())
                        + "."));
    result.warnings().forEach(terminal::note);
    result.failures().forEach(terminal::note);
    if (plot != null) {
      JFreeChart chart = PathChart.of(load, own, result.points());
      chart.setTitle(name.toLowerCase(Locale.ROOT));
      new Figure(material.name(), 1).add(chart).save(plot);
    }
    return result.complete() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  /** A biaxial path is an equibiaxial one with a ratio. */
  private Load load() {
    boolean biaxial = name.equalsIgnoreCase("biaxial");
    if (biaxial != (ratio != null)) {
      throw new BadInputException(
          "--load biaxial and --ratio go together, as in --load biaxial --ratio 0.5.");
    }
    return biaxial
        ? Load.EQUIBIAXIAL
        : Stream.of(Load.values())
            .filter(load -> load.id().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--load: "
                            + name
                            + " is none of "
                            + Stream.of(Load.values())
                                .map(Load::id)
                                .collect(Collectors.joining(", "))
                            + ", biaxial."));
  }
}

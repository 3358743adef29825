package dev.tbnn.benchmarks;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.cli.plot.Chart;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.data.LabFile;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.model.Model;
import dev.tbnn.training.ClassicalFit;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/**
 * Draws the README's picture: three shipped models on their data, each beside the classical law
 * that fits closest.
 */
public final class Picture {
  private Picture() {}

  /**
   * Takes the folders of the rubber's, the tissue's and the foam's curves, and the picture's file.
   */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 4) {
      System.err.println(
          "Usage: benchmarks/picture RUBBER TISSUE FOAM FILE, with three folders of curves.");
      System.exit(2);
    }
    List<Curve> rubber = Accuracy.curves(Path.of(arguments[0]));
    List<Curve> tissue = tissue(Path.of(arguments[1]));
    List<Curve> foam = Accuracy.curves(Path.of(arguments[2]));
    new Figure("Measured materials, with the error over all their tests", 3)
        .add(chart("rubber in three tests", "treloar", rubber, curve -> true))
        .add(
            chart(
                "heart muscle, two of six shears",
                "myocardium",
                tissue,
                curve ->
                    curve.mode() == Curve.Mode.SIMPLE_SHEAR
                        && curve.axes().describeTest().matches("21|23")))
        .add(
            chart(
                "foam in compression and tension",
                "shoe-foam",
                foam,
                curve -> curve.mode() == Curve.Mode.UNIAXIAL))
        .save(Path.of(arguments[3]));
  }

  /** The files are biaxial-NAME.csv and simple-shear-IJ.csv. */
  private static List<Curve> tissue(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .sorted()
          .map(
              file -> {
                Matcher shear =
                    Pattern.compile("simple-shear-(\\d)(\\d)\\.csv")
                        .matcher(String.valueOf(file.getFileName()));
                return (shear.matches()
                        ? LabFile.read(
                            file,
                            Curve.Mode.SIMPLE_SHEAR,
                            ReadOptions.NONE.withAxes(
                                Axes.ofTest(
                                    Integer.parseInt(shear.group(1)),
                                    Integer.parseInt(shear.group(2)),
                                    0)))
                        : LabFile.read(file, Curve.Mode.BIAXIAL, ReadOptions.NONE))
                    .curves()
                    .get(0)
                    .curve();
              })
          .toList();
    }
  }

  private static JFreeChart chart(
      String title, String name, List<Curve> curves, Predicate<Curve> isShown) {
    Model model = Model.load(Path.of("models", name));
    ClassicalFit law =
        ClassicalFit.ofCurves(curves, model.moduli(), model.symmetry()).stream()
            .min(Comparator.comparingDouble(fit -> Score.ofCurves(fit.material(), curves).rmse()))
            .orElseThrow();
    List<Curve> shown =
        curves.stream()
            .filter(isShown)
            .map(
                curve ->
                    curve.withPoints(
                        curve.points().stream()
                            .sorted(Comparator.comparingDouble(Curve.Point::load))
                            .toList()))
            .toList();
    Chart chart = new Chart(title, shown.get(0).mode().load().quantity(), "nominal stress (MPa)");
    Function<Material, String> error =
        material -> ", " + Numbers.brief(100 * Score.ofCurves(material, curves).rmse(), 2) + " %";
    for (Curve curve : shown) {
      boolean first = curve.equals(shown.get(0));
      add(chart, first ? "measured" : "", 6, Chart.Mark.POINTS, thinned(curve));
      add(
          chart,
          first ? law.law() + error.apply(law.material()) : "",
          1,
          Chart.Mark.DASHES,
          curve.predictedBy(law.material()));
      add(
          chart,
          first ? "tbnn" + error.apply(model) : "",
          0,
          Chart.Mark.LINE,
          curve.predictedBy(model));
    }
    return chart.build();
  }

  private static void add(Chart chart, String name, int colour, Chart.Mark mark, Curve curve) {
    chart.add(
        name,
        colour,
        mark,
        curve.points().stream().mapToDouble(Curve.Point::load).toArray(),
        curve.points().stream().mapToDouble(Curve.Point::stress).toArray());
  }

  /** So few points that they do not hide the lines. */
  private static Curve thinned(Curve curve) {
    int step = 1 + curve.points().size() / 30;
    return curve.withPoints(
        IntStream.range(0, curve.points().size())
            .filter(i -> i % step == 0)
            .mapToObj(curve.points()::get)
            .toList());
  }
}

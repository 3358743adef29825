package dev.tbnn.cli.report;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.check.PathLimits;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.cli.plot.Chart;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.cli.plot.PolarChart;
import dev.tbnn.data.LabData;
import dev.tbnn.data.TensorData;
import dev.tbnn.model.Model;
import dev.tbnn.training.Curve;
import dev.tbnn.training.LabTest;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** The charts of an anisotropic model's report. */
final class AnisotropicFigures {
  private static final int ANGLES = 72;
  private static final int MANY_POINTS = 60;

  private AnisotropicFigures() {}

  /** One chart for each test, or the parity plot of tensor data. */
  static Figure tests(Model model, Comparison comparison) {
    Figure figure =
        new Figure("The " + model.symmetry().id() + " model in each test", 2).panelHeight(300);
    if (comparison.data() instanceof LabData lab) {
      LabTest.of(lab.curves(), model.symmetry())
          .forEach(test -> figure.add(test(test, comparison, unit(model)).build()));
    } else {
      figure.add(
          new FitFigure(comparison.materials(), Optional.empty(), List.of())
              .parity(((TensorData) comparison.data()).points())
              .build());
    }
    return figure;
  }

  private static Chart test(LabTest test, Comparison comparison, String unit) {
    Curve.Mode mode = test.curves().get(0).mode();
    boolean biaxial = mode == Curve.Mode.BIAXIAL;
    List<Curve.Point> all =
        test.curves().stream().flatMap(curve -> curve.points().stream()).toList();
    ToDoubleFunction<Curve.Point> load =
        biaxial && reach(all, Curve.Point::secondLoad) > 1.01 * reach(all, Curve.Point::load)
            ? Curve.Point::secondLoad
            : Curve.Point::load;
    Curve along =
        test.curves().stream()
            .max(Comparator.comparingInt(curve -> curve.points().size()))
            .orElseThrow();
    Curve sorted =
        along.withPoints(along.points().stream().sorted(Comparator.comparingDouble(load)).toList());
    Chart chart =
        new Chart(
            comparison.caption(test),
            biaxial ? "the greater stretch" : mode.load().quantity(),
            (mode == Curve.Mode.VOLUMETRIC ? "pressure" : "nominal stress") + unit);
    List<ToDoubleFunction<Curve.Point>> stresses =
        biaxial
            ? List.of(Curve.Point::stress, Curve.Point::secondStress)
            : List.of(Curve.Point::stress);
    for (int axis = 0; axis < stresses.size(); axis++) {
      int colour = 0;
      for (Map.Entry<String, Material> entry : comparison.materials().entrySet()) {
        List<Curve.Point> line = predicted(sorted, entry.getValue());
        chart.add(
            axis == 0 ? entry.getKey() : "",
            colour,
            colour++ == 0 ? Chart.Mark.LINE : Chart.Mark.DASHES,
            line.stream().mapToDouble(load).toArray(),
            line.stream().mapToDouble(stresses.get(axis)).toArray());
      }
      chart.add(
          biaxial ? "stress " + (axis + 1) : "data",
          axis == 0 ? 6 : 3,
          all.size() > MANY_POINTS ? Chart.Mark.SPECKS : Chart.Mark.POINTS,
          all.stream().mapToDouble(load).toArray(),
          all.stream().mapToDouble(stresses.get(axis)).toArray());
    }
    return chart;
  }

  private static double reach(List<Curve.Point> points, ToDoubleFunction<Curve.Point> stretch) {
    return points.stream().mapToDouble(stretch).map(value -> Math.abs(value - 1)).max().orElse(0);
  }

  private static List<Curve.Point> predicted(Curve curve, Material material) {
    try {
      return curve.predictedBy(material).points();
    } catch (BadInputException cannotReachAPoint) {
      return List.of();
    }
  }

  /** At rest, and at a stretch of 1.1 or as far as the model is trained in uniaxial tension. */
  static Figure stiffness(Model model, List<PathLimits> limits) {
    double trained =
        limits.stream()
            .filter(path -> path.load() == Load.UNIAXIAL && path.end() > 1)
            .mapToDouble(path -> path.trained().orElse(path.end()))
            .max()
            .orElse(1);
    double far = Math.max(1.01, Math.min(1.1, Math.floor(100 * trained) / 100));
    return new Figure("Stiffness by direction" + unit(model), 2)
        .panelHeight(400)
        .add(polar("at rest", model, 1.0001))
        .add(polar("at a stretch of " + Numbers.brief(far), model, far));
  }

  private static JFreeChart polar(String title, Model model, double stretch) {
    Map<String, double[]> planes = new LinkedHashMap<>();
    for (int[] plane : new int[][] {{1, 2}, {1, 3}, {2, 3}}) {
      planes.put(
          "plane " + plane[0] + plane[1],
          IntStream.range(0, ANGLES)
              .mapToDouble(
                  step ->
                      new LoadPath(Load.UNIAXIAL, stretch, stretch, 1)
                              .run(
                                  model.inAxes(
                                      Axes.ofTest(plane[0], plane[1], 360.0 * step / ANGLES)))
                              .points()
                              .stream()
                              .mapToDouble(point -> point.nominalStress() / (stretch - 1))
                              .findFirst()
                              .orElse(Double.NaN))
              .toArray());
    }
    return PolarChart.of(title, planes);
  }

  private static String unit(Model model) {
    return model.stressUnit().map(name -> " (" + name + ")").orElse("");
  }
}

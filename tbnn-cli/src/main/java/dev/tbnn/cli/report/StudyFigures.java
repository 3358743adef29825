package dev.tbnn.cli.report;

import dev.tbnn.api.Material;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.cli.plot.BoxChart;
import dev.tbnn.cli.plot.Chart;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.model.Variant;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Score;
import dev.tbnn.training.coefficients.TensorBasis;
import dev.tbnn.training.study.Case;
import dev.tbnn.training.study.Group;
import dev.tbnn.training.study.PathCurves;
import dev.tbnn.training.study.PolynomialFit;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** The paper's figures, from a study's groups. */
final class StudyFigures {
  private static final int MAX_SPECKS = 3000;
  private static final String[] AXES = {"I1", "I2", "J"};

  private final List<Group> groups;
  private final List<Case> cases;

  StudyFigures(List<Group> groups) {
    this.groups = groups;
    cases = groups.stream().map(Group::data).distinct().toList();
  }

  Figure samples() {
    Figure figure = new Figure("The samples in invariant space", 3);
    List<DataPoint> test = few(cases.get(0).test(0));
    List<DataPoint> training = few(cases.get(0).training(0));
    for (int[] axes : new int[][] {{0, 1}, {0, 2}, {1, 2}}) {
      figure.add(
          new Chart("", AXES[axes[0]], AXES[axes[1]])
              .add(
                  "test", -1, Chart.Mark.SPECKS, invariant(test, axes[0]), invariant(test, axes[1]))
              .add(
                  "training and validation",
                  0,
                  Chart.Mark.POINTS,
                  invariant(training, axes[0]),
                  invariant(training, axes[1]))
              .build());
    }
    return figure;
  }

  Figure noise() {
    Figure figure = new Figure("The noise in the training stresses", 3);
    for (Case data : cases.stream().filter(data -> data.noise() > 0).toList()) {
      Material law = data.law().orElseThrow();
      List<DataPoint> points =
          data.training(0).stream()
              .filter(p -> Vectors.maxAbs(law.evaluate(p.deformation()).secondPiolaStress()) > 1e-9)
              .toList();
      double[] shares =
          points.stream().mapToDouble(p -> 100 * Score.of(law, List.of(p)).rmse()).toArray();
      figure.add(
          new Chart(data.title(), "J", "% of the stress")
              .logarithmic()
              .add("", 0, Chart.Mark.POINTS, invariant(points, 2), shares)
              .build());
    }
    return figure;
  }

  Figure boxes() {
    return perCase(
            "Test error, by what the network is calibrated to",
            data -> {
              BoxChart chart = new BoxChart();
              groups.stream()
                  .filter(group -> group.data().equals(data))
                  .forEach(
                      group -> chart.add(group.loss().id(), group.variant().id(), group::rmse));
              return chart.build(data.title(), "rmse");
            })
        .panelHeight(400);
  }

  Figure worst() {
    return perCase(
        "Where the worst 1 % of the test points lie",
        data -> {
          List<DataPoint> all = few(data.test(0));
          Chart chart =
              new Chart(data.title(), "I1", "J")
                  .add("", -1, Chart.Mark.SPECKS, invariant(all, 0), invariant(all, 2));
          for (Group group : best(data)) {
            List<DataPoint> test = data.test(group.typical().trial().repeat());
            List<DataPoint> worst =
                few(IntStream.of(group.typical().worst()).mapToObj(test::get).toList());
            chart.add(
                group.variant().id(),
                colour(group.variant()),
                Chart.Mark.POINTS,
                invariant(worst, 0),
                invariant(worst, 2));
          }
          return chart.build();
        });
  }

  Figure spread() {
    return perCase(
        "The largest error against the spread of the coefficients of I, C and inverse C",
        data -> {
          Chart chart =
              new Chart(
                      data.title(),
                      "largest less smallest coefficient",
                      "error over the rms stress")
                  .logarithmic();
          for (Group group : best(data)) {
            double[] pairs = group.typical().bySpread();
            chart.add(
                group.variant().id(),
                colour(group.variant()),
                Chart.Mark.LINE,
                IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray(),
                IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray());
          }
          return chart.build();
        });
  }

  static Figure polynomials(String title, List<PolynomialFit> fits) {
    Figure figure = new Figure("Polynomials: " + title, 2);
    for (boolean gain : new boolean[] {false, true}) {
      for (boolean far : new boolean[] {false, true}) {
        Chart chart =
            new Chart(
                far
                    ? "far field: fitted to the test points"
                    : "near field: fitted to the training points",
                "order",
                gain ? "rmse difference" : "rmse of the coefficients");
        chart = gain ? chart.range(-0.5, 0.3) : chart.logarithmic();
        for (Variant variant : fits.stream().map(PolynomialFit::variant).distinct().toList()) {
          List<PolynomialFit> line =
              fits.stream().filter(fit -> fit.variant() == variant && fit.far() == far).toList();
          chart.add(
              variant.id(),
              colour(variant),
              Chart.Mark.LINE_AND_POINTS,
              line.stream().mapToDouble(PolynomialFit::order).toArray(),
              line.stream()
                  .mapToDouble(gain ? PolynomialFit::basisGain : PolynomialFit::coefficientRmse)
                  .toArray());
        }
        figure.add(chart.build());
      }
    }
    return figure;
  }

  /** For the first law, as the paper shows Mooney-Rivlin alone. */
  Figure path(int index) {
    Case data = cases.get(0);
    Load load = PathCurves.LOADS.get(index);
    double[] gamma = PathCurves.loads(load);
    Figure figure =
        new Figure(data.title() + ", " + load.id() + ". Dashed: from the law. Solid: learned.", 2)
            .panelHeight(260);
    for (Group group : best(data)) {
      PathCurves exact =
          PathCurves.extracted(data.law().orElseThrow(), TensorBasis.of(group.variant()), load);
      for (List<String> names :
          List.of(
              List.of("coefficient", "first", "second", "third"),
              List.of("stress", "S11", "S22", "S12"))) {
        Chart chart =
            new Chart(
                group.variant().id() + ", fitted to " + group.loss().id(), "gamma", names.get(0));
        for (int k = 0; k < 3; k++) {
          int curve = names.get(0).equals("stress") ? 3 + k : k;
          chart.add(
              names.get(k + 1),
              k,
              Chart.Mark.LINE,
              gamma,
              group.typical().paths().get(index).curve(curve));
          chart.add("", k, Chart.Mark.DASHES, gamma, exact.curve(curve));
        }
        figure.add(chart.build());
      }
    }
    return figure;
  }

  private Figure perCase(String title, Function<Case, JFreeChart> chart) {
    Figure figure = new Figure(title, 2);
    cases.forEach(data -> figure.add(chart.apply(data)));
    return figure;
  }

  /** Each variant in its better calibration. */
  private Collection<Group> best(Case data) {
    return groups.stream()
        .filter(group -> group.data().equals(data))
        .collect(
            Collectors.toMap(
                Group::variant,
                group -> group,
                (a, b) -> a.rmse(0.5) <= b.rmse(0.5) ? a : b,
                TreeMap::new))
        .values();
  }

  private static List<DataPoint> few(List<DataPoint> points) {
    return points.subList(0, Math.min(MAX_SPECKS, points.size()));
  }

  private static double[] invariant(List<DataPoint> points, int axis) {
    return points.stream().mapToDouble(p -> p.invariants()[axis]).toArray();
  }

  /** A variant has one colour in every figure. */
  private static int colour(Variant variant) {
    return List.of(Variant.values()).indexOf(variant);
  }
}

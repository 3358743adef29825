package dev.tbnn.cli.report;

import dev.tbnn.api.Material;
import dev.tbnn.api.Status;
import dev.tbnn.api.check.PathLimits;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.cli.plot.Chart;
import dev.tbnn.cli.plot.Figure;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.data.TensorData;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The charts of a model's report: one for each test, measured or not. */
final class FitFigure {
  private static final int STEPS = 60;
  private static final int MAX_SPECKS = 500;

  private final Map<String, Material> materials;
  private final Material model;
  private final String name;
  private final Optional<Data> data;
  private final List<Curve> curves;
  private final List<PathLimits> limits;
  private final String unit;

  /** The first of the materials is the model. */
  FitFigure(Map<String, Material> materials, Optional<Data> data, List<PathLimits> limits) {
    this.materials = materials;
    this.data = data;
    this.limits = limits;
    model = materials.values().iterator().next();
    name = materials.keySet().iterator().next();
    curves = data.orElse(null) instanceof LabData lab ? lab.curves() : List.of();
    unit = model.stressUnit().map(name -> " (" + name + ")").orElse("");
  }

  Figure build() {
    Figure figure = new Figure("The " + name + " model in each test", 2).panelHeight(300);
    if (data.orElse(null) instanceof TensorData tensors) {
      figure.add(parity(tensors.points()).build());
    }
    for (Curve.Mode mode : Curve.Mode.values()) {
      List<Curve> measured = curves.stream().filter(curve -> curve.mode() == mode).toList();
      if (mode == Curve.Mode.BIAXIAL) {
        measured.forEach(
            curve ->
                figure.add(
                    parity(
                            "biaxial, both stresses",
                            stresses(curve),
                            stresses(curve.predictedBy(model)))
                        .build()));
      } else if (mode.isStretch()
          || !measured.isEmpty()
          || (mode == Curve.Mode.SIMPLE_SHEAR && !curves.isEmpty())) {
        figure.add(
            test(mode, measured.stream().flatMap(curve -> curve.points().stream()).toList())
                .build());
      }
      if (measured.stream().anyMatch(Curve::hasLateralStretch)) {
        figure.add(lateral(mode, measured).build());
      }
    }
    return figure;
  }

  private Chart lateral(Curve.Mode mode, List<Curve> measured) {
    List<Curve.Point> points =
        measured.stream()
            .flatMap(curve -> curve.points().stream())
            .filter(Curve.Point::hasLateralStretch)
            .toList();
    double[] loads = points.stream().mapToDouble(Curve.Point::load).toArray();
    DoubleSummaryStatistics range = Arrays.stream(loads).summaryStatistics();
    Chart chart = new Chart(mode.id() + ", free faces", "stretch", "lateral stretch");
    int colour = 0;
    for (Map.Entry<String, Material> entry : materials.entrySet()) {
      List<PathPoint> path =
          new LoadPath(mode.load(), range.getMin(), range.getMax(), STEPS)
              .run(entry.getValue())
              .points();
      chart.add(
          entry.getKey(),
          colour,
          colour++ == 0 ? Chart.Mark.LINE : Chart.Mark.DASHES,
          path.stream().mapToDouble(PathPoint::load).toArray(),
          path.stream().mapToDouble(point -> point.deformation().get(2, 2)).toArray());
    }
    return chart.add(
        "data",
        6,
        loads.length > STEPS ? Chart.Mark.SPECKS : Chart.Mark.POINTS,
        loads,
        points.stream().mapToDouble(Curve.Point::lateralStretch).toArray());
  }

  private Chart test(Curve.Mode mode, List<Curve.Point> measured) {
    Load load = mode.load();
    List<PathLimits> sides = limits.stream().filter(path -> path.load() == load).toList();
    DoubleSummaryStatistics trained =
        DoubleStream.concat(
                DoubleStream.of(load.rest()),
                sides.stream().mapToDouble(path -> path.trained().orElse(path.end())))
            .summaryStatistics();
    DoubleSummaryStatistics shown =
        DoubleStream.concat(
                DoubleStream.of(load.rest()),
                measured.isEmpty()
                    ? unmeasuredRange(mode, trained)
                    : measured.stream().mapToDouble(Curve.Point::load))
            .summaryStatistics();
    double from = load.rest() == 0 ? 1.15 * shown.getMin() : Math.pow(shown.getMin(), 1.1);
    double to = load.rest() + 1.15 * (shown.getMax() - load.rest());
    Chart chart =
        new Chart(
            mode.id() + (measured.isEmpty() && !curves.isEmpty() ? ": not measured" : ""),
            load.quantity(),
            (mode == Curve.Mode.VOLUMETRIC ? "pressure" : "nominal stress") + unit);
    chart.shade(Math.max(from, trained.getMin()), Math.min(to, trained.getMax()));
    DoubleSummaryStatistics heights =
        measured.stream().mapToDouble(Curve.Point::stress).summaryStatistics();
    int colour = 0;
    for (Map.Entry<String, Material> entry : materials.entrySet()) {
      List<PathPoint> points = new LoadPath(load, from, to, STEPS).run(entry.getValue()).points();
      double[] y = points.stream().mapToDouble(point -> height(mode, point)).toArray();
      if (colour == 0) {
        Arrays.stream(y).forEach(heights);
      }
      chart.add(
          entry.getKey(),
          colour,
          colour++ == 0 ? Chart.Mark.LINE : Chart.Mark.DASHES,
          points.stream().mapToDouble(PathPoint::load).toArray(),
          y);
    }
    if (!measured.isEmpty()) {
      chart.add(
          "data",
          6,
          measured.size() > STEPS ? Chart.Mark.SPECKS : Chart.Mark.POINTS,
          measured.stream().mapToDouble(Curve.Point::load).toArray(),
          measured.stream().mapToDouble(Curve.Point::stress).toArray());
    }
    List<PathPoint> losses =
        sides.stream()
            .flatMapToDouble(path -> path.drucker().stream())
            .filter(at -> at >= from && at <= to)
            .boxed()
            .flatMap(at -> new LoadPath(load, at, at, 1).run(model).points().stream())
            .toList();
    if (!losses.isEmpty()) {
      chart.add(
          "unstable from",
          3,
          Chart.Mark.CROSSES,
          losses.stream().mapToDouble(PathPoint::load).toArray(),
          losses.stream().mapToDouble(point -> height(mode, point)).toArray());
    }
    double margin = 0.05 * (heights.getMax() - heights.getMin());
    return margin > 0 ? chart.range(heights.getMin() - margin, heights.getMax() + margin) : chart;
  }

  /** For lab data, up to the Ī₁ that was measured in another test. */
  private DoubleStream unmeasuredRange(Curve.Mode mode, DoubleSummaryStatistics trained) {
    double size =
        curves.stream()
            .flatMapToDouble(
                curve -> curve.points().stream().mapToDouble(point -> firstInvariant(curve, point)))
            .max()
            .orElse(0);
    if (size == 0) {
      return DoubleStream.of(
          Math.max(0.5, Math.min(0.95, trained.getMin())),
          Math.min(3, Math.max(1.05, trained.getMax())));
    }
    Curve test = new Curve(mode, List.of(new Curve.Point(1, 0)));
    return DoubleStream.iterate(mode.load().rest() + 0.01, load -> load + 0.01)
        .dropWhile(load -> firstInvariant(test, new Curve.Point(load, 0)) < size)
        .limit(1);
  }

  private static double firstInvariant(Curve curve, Curve.Point point) {
    return Arrays.stream(curve.isochoricStrains(point)).map(strain -> Math.exp(2 * strain)).sum();
  }

  private static double height(Curve.Mode mode, PathPoint point) {
    return mode == Curve.Mode.VOLUMETRIC ? -point.cauchyStress()[0] : point.nominalStress();
  }

  Chart parity(List<DataPoint> all) {
    List<DataPoint> points =
        IntStream.range(0, all.size())
            .filter(i -> i % (all.size() / MAX_SPECKS + 1) == 0)
            .mapToObj(all::get)
            .filter(point -> model.evaluate(point.deformation()).status() == Status.OK)
            .toList();
    return parity(
        "every component of S",
        points.stream().flatMapToDouble(point -> Arrays.stream(point.stress())).toArray(),
        points.stream()
            .flatMapToDouble(
                point -> Arrays.stream(model.evaluate(point.deformation()).secondPiolaStress()))
            .toArray());
  }

  private Chart parity(String title, double[] measured, double[] fitted) {
    double[] ends = {
      Arrays.stream(measured).min().orElse(0), Arrays.stream(measured).max().orElse(1)
    };
    return new Chart(title, "data" + unit, "model" + unit)
        .add("equality", -1, Chart.Mark.LINE, ends, ends)
        .add(name, 0, Chart.Mark.SPECKS, measured, fitted);
  }

  private static double[] stresses(Curve curve) {
    return curve.points().stream()
        .flatMapToDouble(point -> DoubleStream.of(point.stress(), point.secondStress()))
        .toArray();
  }
}

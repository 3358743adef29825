package dev.tbnn.data;

import dev.tbnn.api.Moduli;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns a curve's columns into stretch and nominal stress, in place. */
final class LabConversion {
  private final RawCurve raw;
  private final Curve.Mode mode;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final int axes;
  private final List<String> description = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<Boolean> hasUnit = new HashSet<>();
  private final Trace trace;

  LabConversion(
      RawCurve raw,
      SpecimenSize size,
      Curve.Mode mode,
      ReadOptions options,
      Consumer<String> notes) {
    this.raw = raw;
    this.mode = mode;
    this.options = options;
    this.notes = notes;
    axes = raw.axes();
    boolean said =
        options.compression
            || raw.columns().stream().anyMatch(column -> column.heading().compressive());
    List<LoadColumn> columns =
        IntStream.range(0, axes)
            .mapToObj(axis -> new LoadColumn(raw, axis, mode, options, notes))
            .toList();
    LoadColumn first = columns.get(0);
    boolean compressed = said || first.showsCompression();
    boolean squeezed =
        mode == Curve.Mode.VOLUMETRIC && isPressure() && Arrays.stream(raw.column(axes)).sum() > 0;
    double[][] loads =
        columns.stream()
            .map(column -> column.convert(size, said || squeezed))
            .toArray(double[][]::new);
    columns.forEach(column -> description.add(column.description()));
    noteUnused("`withX`", first.ignoresOption());
    noteUnused("`withLength`", !options.lengths.isEmpty() && !first.measure().isLength());
    Optional<double[]> lateral =
        raw.lateral()
            .flatMap(found -> found.stretches(raw.column(2 * axes), loads[0], mode, notes));
    trace =
        new Trace(
            mode,
            loads,
            IntStream.range(0, axes)
                .mapToObj(axis -> raw.column(axes + axis))
                .toArray(double[][]::new),
            lateral,
            first.measure(),
            columns.stream().mapToDouble(LoadColumn::origin).toArray());
    for (int axis = 0; axis < axes; axis++) {
      convertStress(axis, size, compressed);
    }
    if (hasUnit.size() > 1) {
      throw raw.headerError("only one of the stresses has a unit. Pass `withUnit` for the other");
    }
    first.requireStartNearRest();
    raw.lateral()
        .filter(found -> lateral.isPresent())
        .ifPresent(
            found -> description.add(found.heading().label() + " as the lateral deformation"));
    raw.poisson()
        .ifPresent(
            ratio ->
                description.add(
                    "a Poisson's ratio of " + Numbers.brief(ratio) + " from its material"));
  }

  Trace trace() {
    return trace;
  }

  boolean isInMegapascals() {
    return hasUnit.contains(true);
  }

  String description() {
    return String.join(", and ", description)
        + (unused.isEmpty()
            ? ""
            : ". The header decides, so " + String.join(" and ", unused) + " did not apply here");
  }

  private void noteUnused(String argument, boolean isUnused) {
    if (isUnused) {
      unused.add(argument);
    }
  }

  private boolean isPressure() {
    return !raw.columns().get(axes).heading().text().matches("(?is).*(stress|spannung|sigma).*");
  }

  private void convertStress(int axis, SpecimenSize size, boolean compressed) {
    LabColumns.Column column = raw.columns().get(axes + axis);
    double[] values = trace.stresses[axis];
    double[] loads = trace.loads[axis];
    noteUnused("`withY`", options.y.isPresent() && !column.settled());
    noteUnused("`withArea`", !options.areas.isEmpty() && column.measure() != Measure.FORCE);
    StringBuilder text =
        new StringBuilder(
            column.label()
                + " as the "
                + (mode != Curve.Mode.VOLUMETRIC
                    ? column.measure().description()
                    : isPressure() ? "pressure" : "mean stress"));
    double scale = megapascals(column, text);
    if (column.measure() == Measure.FORCE) {
      double area =
          size.area(axis, compressed)
              .orElseThrow(
                  () ->
                      raw.headerError(
                          column.label() + " is a force. Pass the section in mm² with `withArea`"));
      text.append(" on ").append(Numbers.brief(area)).append(" mm²");
      scale /= area;
    }
    // The rise from rest gives the sign, whatever offset the force has.
    int nearest = Signals.placeOfGreatest(values.length, row -> -Math.abs(loads[row] - 1));
    double atRest = Signals.levelAt(values, nearest);
    double mean = Arrays.stream(values).average().orElse(0);
    boolean flipped =
        compressed && mode != Curve.Mode.SIMPLE_SHEAR && mean > (mean == atRest ? 0 : atRest);
    double factor =
        scale
            * (mode != Curve.Mode.VOLUMETRIC
                ? (flipped ? -1 : 1)
                : isPressure() || flipped ? 1 : -1);
    Arrays.setAll(values, row -> factor * values[row] + 0.0);
    if (column.measure() == Measure.TRUE && mode.isStretch()) {
      text.append(toNominal(values, loads) ? "" : ", at constant volume");
    }
    if (!(Vectors.maxAbs(values) <= 1e30)) {
      throw raw.headerError(column.label() + " holds a stress beyond 1e30");
    }
    if (axis == 0
        && column.heading().isBareSigma()
        && !column.settled()
        && column.measure() == Measure.NOMINAL
        && mode.isStretch()) {
      notes.accept(
          "warning: "
              + column.label()
              + " is taken as the nominal stress, but files use sigma for the true stress too. Say"
              + " which it is with `withY(NOMINAL)` or `withY(TRUE)`");
    }
    description.add(text.toString());
  }

  /** The size of the column's unit in MPa, or in N for a force. */
  private double megapascals(LabColumns.Column column, StringBuilder text) {
    String unit = column.heading().unit();
    boolean named =
        !Heading.isPure(unit)
            && (column.measure() == Measure.FORCE
                || options.unit.filter(options.overruling::contains).isEmpty());
    noteUnused("`withUnit`", options.unit.isPresent() && named);
    hasUnit.add(named || options.unit.isPresent());
    text.append(" in ")
        .append(named ? unit : options.unit.map(StressUnit::symbol).orElse("no named unit"));
    if (!named) {
      return options.unit.map(given -> given.in(StressUnit.MEGAPASCAL)).orElse(1.0);
    }
    return column.measure() == Measure.FORCE
        ? Units.FORCE
            .size(unit)
            .orElseThrow(
                () ->
                    raw.headerError(
                        column.label()
                            + " is in \""
                            + unit
                            + "\", which is none of "
                            + Units.FORCE.names()))
        : StressUnit.named(unit, column.label(), raw::headerError).in(StressUnit.MEGAPASCAL);
  }

  /**
   * Takes J from the lateral stretch, or else from Poisson's ratio, given or measured. Returns
   * whether it can differ from 1.
   */
  private boolean toNominal(double[] values, double[] loads) {
    OptionalDouble poisson = options.poisson.isPresent() ? options.poisson : raw.poisson();
    boolean changesVolume = trace.lateral.isPresent() || poisson.orElse(0.5) < Moduli.FOAM_BELOW;
    double ratio =
        poisson.orElseGet(
            () ->
                Curve.measuredPoisson(
                        List.of(
                            new Curve(
                                mode,
                                Signals.evenlySpaced(values.length, 1000)
                                    .mapToObj(trace::point)
                                    .toList())))
                    .orElse(0.5));
    for (int row = 0; row < values.length; row++) {
      values[row] /= loads[row];
      if (changesVolume) {
        Curve one = new Curve(mode, List.of(trace.point(row))).withPoisson(ratio);
        values[row] *= Math.exp(Arrays.stream(one.strains(one.points().get(0))).sum());
      }
    }
    return changesVolume;
  }
}

package dev.tbnn.data;

import dev.tbnn.api.Moduli;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Turns a lab file's columns into stretch and nominal stress. */
final class LabConversion {
  /** An unlabelled strain beyond this is more likely a percentage. */
  private static final double MAX_STRAIN = 9.5;

  private static final double MAX_STRETCH = 50;

  private final LabTable table;
  private final Curve.Mode mode;
  private final ReadOptions options;
  private final int axes;
  private final List<String> description = new ArrayList<>();
  private final double[][] loads = new double[2][];
  private final double[][] stresses = new double[2][];
  private final Optional<double[]> lateral;
  private final OptionalDouble poisson;
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<Boolean> hasUnit = new HashSet<>();

  LabConversion(LabTable table, Curve.Mode mode, ReadOptions options) {
    this.table = table;
    this.mode = mode;
    this.options = options;
    axes = table.columns().size() / 2;
    for (int axis = 0; axis < axes; axis++) {
      loads[axis] = loads(axis);
    }
    poisson = options.poisson.isPresent() ? options.poisson : table.poisson();
    lateral =
        table
            .lateral()
            .flatMap(found -> found.stretches(column(2 * axes), loads[0], mode, table::note));
    for (int axis = 0; axis < axes; axis++) {
      stresses[axis] = stresses(axis);
    }
    if (hasUnit.size() > 1) {
      throw table.headerError("only one of the stresses has a unit. Pass `withUnit` for the other");
    }
    requireStartNearRest();
    table
        .lateral()
        .filter(found -> lateral.isPresent())
        .ifPresent(
            found -> description.add(found.heading().label() + " as the lateral deformation"));
    table
        .poisson()
        .ifPresent(
            ratio ->
                description.add(
                    "a Poisson's ratio of " + Numbers.brief(ratio) + " from its material"));
  }

  List<Curve.Point> points() {
    return IntStream.range(0, loads[0].length)
        .mapToObj(row -> point(row, stresses[0][row], axes == 1 ? Double.NaN : stresses[1][row]))
        .toList();
  }

  private Curve.Point point(int row, double stress, double secondStress) {
    return new Curve.Point(
        loads[0][row],
        stress,
        axes == 1 ? 1 : loads[1][row],
        secondStress,
        lateral.map(all -> all[row]).orElse(Double.NaN));
  }

  /**
   * J at each row: by its lateral stretch, or else by Poisson's ratio, given or measured, or else
   * 1.
   */
  private double[] volumes() {
    Curve measured =
        new Curve(
            mode,
            IntStream.range(0, loads[0].length)
                .mapToObj(row -> point(row, 0, Double.NaN))
                .toList());
    Curve whole =
        measured.withPoisson(poisson.orElse(Curve.measuredPoisson(List.of(measured)).orElse(0.5)));
    return whole.points().stream()
        .mapToDouble(point -> Math.exp(Arrays.stream(whole.strains(point)).sum()))
        .toArray();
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

  private double[] column(int index) {
    return table.rows().stream().mapToDouble(row -> row[index]).toArray();
  }

  /** −1 for a column in which positive numbers mean compression. */
  private double sign(int index) {
    boolean compressive =
        options.compression
            || table.columns().stream().anyMatch(column -> column.heading().compressive())
            || (mode == Curve.Mode.VOLUMETRIC
                && index < axes
                && Arrays.stream(column(axes)).sum() > 0
                && isPressure());
    return compressive && mode != Curve.Mode.SIMPLE_SHEAR && Arrays.stream(column(index)).sum() > 0
        ? -1
        : 1;
  }

  private boolean isPressure() {
    return !table.columns().get(axes).heading().text().matches("(?is).*(stress|spannung|sigma).*");
  }

  private double[] loads(int axis) {
    Heading heading = table.columns().get(axis).heading();
    double[] raw = column(axis);
    boolean fromZero = mode != Curve.Mode.SIMPLE_SHEAR && Arrays.stream(raw).min().orElse(1) < 0.1;
    Measure named = table.columns().get(axis).measure();
    Measure measure = named == Measure.STRETCH && fromZero ? options.x.orElse(named) : named;
    double sign = measure == Measure.STRETCH ? 1 : sign(axis);
    double factor =
        sign
            * (measure.isPercent()
                ? 0.01
                : measure == Measure.DISPLACEMENT ? perLength(heading) : 1);
    if (measure != Measure.DISPLACEMENT
        && !Heading.isPure(heading.unit())
        && !(measure.isPercent() && Heading.isPercent(heading.unit()))) {
      throw table.headerError(
          heading.label()
              + " is in \""
              + heading.unit()
              + "\", which is no unit of "
              + measure.description());
    }
    if (mode == Curve.Mode.VOLUMETRIC
        && (measure == Measure.DISPLACEMENT
            || heading.text().matches("(?is).*(stretch|lambda).*"))) {
      throw table.headerError(
          "a volumetric test needs the volume ratio J or the volumetric strain, not "
              + heading.label());
    }
    if ((mode == Curve.Mode.UNIAXIAL || mode == Curve.Mode.EQUIBIAXIAL)
        && heading.text().matches("(?is).*(shear|scher|schub).*")) {
      throw table.headerError(
          heading.label()
              + " is a shear. Pass the file with `Mode.SIMPLE_SHEAR`, or with `Mode.PLANAR` for"
              + " pure shear");
    }
    if (options
        .x
        .filter(
            hint ->
                hint.inPercent() != measure.inPercent()
                    || (hint.isPercent() && !measure.isPercent()))
        .isPresent()) {
      unused.add("`withX`");
    }
    if (options.length.isPresent() && measure != Measure.DISPLACEMENT) {
      unused.add("`withLength`");
    }
    double rest = mode.load().rest();
    DoubleUnaryOperator load =
        x ->
            measure == Measure.STRETCH
                ? x
                : measure.isTrue() && rest == 1 ? Math.exp(factor * x) : rest + factor * x;
    for (double x :
        new double[] {Arrays.stream(raw).min().orElse(0), Arrays.stream(raw).max().orElse(0)}) {
      requirePlausible(
          x,
          load.applyAsDouble(x),
          measure,
          options.x.isPresent() || !heading.unit().isEmpty() || measure == Measure.STRETCH);
    }
    description.add(
        heading.label()
            + " as the "
            + (mode.isStretch()
                ? measure.description()
                : measure == Measure.STRETCH
                    ? mode.load().quantity()
                    : measure
                        .description()
                        .replace(
                            "engineering", mode == Curve.Mode.VOLUMETRIC ? "volumetric" : "shear"))
            + (measure == Measure.DISPLACEMENT
                ? " of a length of " + Numbers.brief(options.length.orElseThrow()) + " mm"
                : "")
            + (sign < 0 ? " in compression" : ""));
    return Arrays.stream(raw).map(load).toArray();
  }

  private void requirePlausible(double written, double load, Measure measure, boolean labelled) {
    String quantity = "the " + mode.load().quantity() + " is " + Numbers.brief(load);
    if (mode != Curve.Mode.SIMPLE_SHEAR && !(load > 1 / MAX_STRETCH)) {
      throw table.extremeError(
          written,
          quantity
              + ", but it must be above 0.02. If this column is "
              + (measure == Measure.STRETCH
                  ? "a strain, pass `withX(STRAIN)`"
                  : measure == Measure.DISPLACEMENT
                      ? "right, check `withLength`"
                      : "in percent, pass `withX(PERCENT)`"));
    } else if (Math.abs(load) > (labelled ? MAX_STRETCH : 1 + MAX_STRAIN)) {
      throw table.extremeError(
          written,
          quantity
              + ", which is implausible. "
              + (measure == Measure.DISPLACEMENT
                  ? "Check `withLength`"
                  : "If this column is in percent, pass `withX(PERCENT)`"
                      + (labelled ? "" : ". If it is right, confirm its measure with `withX`")));
    }
  }

  /** The size of a column's unit; 1 if it names none. */
  private double size(Heading heading, boolean unnamed, Map<String, Double> units) {
    Double size = unnamed ? Double.valueOf(1) : units.get(heading.unit());
    if (size == null) {
      throw table.headerError(
          heading.label()
              + " is in \""
              + heading.unit()
              + "\", which is none of "
              + new TreeSet<>(units.keySet()));
    }
    return size;
  }

  private double perLength(Heading heading) {
    double millimetres = size(heading, heading.unit().isEmpty(), Heading.MILLIMETRES);
    boolean alsoArea =
        table.columns().get(axes).measure() == Measure.FORCE && options.area.isEmpty();
    return millimetres
        / options.length.orElseThrow(
            () ->
                table.headerError(
                    heading.label()
                        + " is a displacement. Pass the gauge length in mm with `withLength`"
                        + (alsoArea ? ", and the section in mm² with `withArea`" : "")));
  }

  private double[] stresses(int axis) {
    Heading heading = table.columns().get(axes + axis).heading();
    Measure measure = table.columns().get(axes + axis).measure();
    boolean unnamed = Heading.isPure(heading.unit());
    double size = 1;
    String unit = heading.unit();
    if (measure == Measure.FORCE) {
      size =
          size(heading, unnamed, Heading.NEWTONS)
              / options.area.orElseThrow(
                  () ->
                      table.headerError(
                          heading.label()
                              + " is a force. Pass the section in mm² with `withArea`"));
    }
    if (unnamed) {
      size *= options.unit.map(given -> given.in(StressUnit.MEGAPASCAL)).orElse(1.0);
      unit = options.unit.map(StressUnit::symbol).orElse("no named unit");
    } else if (measure != Measure.FORCE) {
      size = StressUnit.named(unit, heading.label(), table::headerError).in(StressUnit.MEGAPASCAL);
    }
    if (options.y.filter(hint -> hint != measure).isPresent()) {
      unused.add("`withY`");
    }
    if (options.area.isPresent() && measure != Measure.FORCE) {
      unused.add("`withArea`");
    }
    if (options.unit.isPresent() && !unnamed) {
      unused.add("`withUnit`");
    }
    hasUnit.add(!unnamed || options.unit.isPresent());
    double factor =
        size
            * (mode != Curve.Mode.VOLUMETRIC
                ? sign(axes + axis)
                : isPressure() ? 1 : -sign(axes + axis));
    boolean onDeformedArea = measure == Measure.TRUE && mode.isStretch();
    boolean changesVolume = lateral.isPresent() || poisson.orElse(0.5) < Moduli.FOAM_BELOW;
    description.add(
        heading.label()
            + " as the "
            + (mode == Curve.Mode.VOLUMETRIC
                ? isPressure() ? "pressure" : "mean stress"
                : measure.description())
            + " in "
            + unit
            + (measure == Measure.FORCE
                ? " on " + Numbers.brief(options.area.orElseThrow()) + " mm²"
                : "")
            + (onDeformedArea && !changesVolume ? ", at constant volume" : ""));
    double[] values = column(axes + axis);
    Arrays.setAll(values, i -> factor * values[i] / (onDeformedArea ? loads[axis][i] : 1) + 0.0);
    if (onDeformedArea && changesVolume) {
      double[] volumes = volumes();
      Arrays.setAll(values, i -> values[i] * volumes[i]);
    }
    if (Vectors.maxAbs(values) > 1e30) {
      throw table.headerError(heading.label() + " holds a stress beyond 1e30");
    }
    return values;
  }

  /** Catches a stretch that is called a strain, and a position that is called a displacement. */
  private void requireStartNearRest() {
    double rest = mode.load().rest();
    int nearest =
        IntStream.range(0, loads[0].length)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(loads[0][i] - rest)))
            .orElseThrow();
    double strain = Math.abs(loads[0][nearest] - rest);
    double share = Math.abs(stresses[0][nearest]) / Vectors.maxAbs(stresses[0]);
    if ((strain > 0.2 && share < 0.002) || (strain > 0.9 && share < 0.25 && options.x.isEmpty())) {
      throw table.firstRowError(
          "the curve starts at a "
              + mode.load().quantity()
              + " of "
              + Numbers.brief(loads[0][nearest])
              + " with hardly any stress. Say what the column holds with `withX`, as in"
              + " `withX(STRETCH)`, or subtract its value at rest");
    }
  }
}

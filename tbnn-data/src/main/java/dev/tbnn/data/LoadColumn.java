package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns one axis's column of deformation into stretch, shear or volume ratio, in place. */
final class LoadColumn {
  /** A strain with no unit beyond this is more likely a percentage. */
  private static final double MAX_STRAIN = 9.5;

  /** The same under a heading that says which strain it is, if the curve has a rubber's shape. */
  private static final double MAX_NAMED_STRAIN = 24.01;

  private static final double MAX_STRETCH = 50;

  private final RawCurve raw;
  private final int axis;
  private final Curve.Mode mode;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Heading heading;
  private final double[] values;
  private final double[] forces;
  private final Measure measure;
  private final boolean settled;
  private String description = "";
  private double origin;

  LoadColumn(RawCurve raw, int axis, Curve.Mode mode, ReadOptions options, Consumer<String> notes) {
    this.raw = raw;
    this.axis = axis;
    this.mode = mode;
    this.options = options;
    this.notes = notes;
    LabColumns.Column column = raw.columns().get(axis);
    heading = column.heading();
    values = raw.column(axis);
    forces = raw.column(raw.axes() + axis);
    // A "stretch" that starts from 0 leaves open what it is.
    boolean fromZero =
        column.measure() == Measure.STRETCH
            && mode != Curve.Mode.SIMPLE_SHEAR
            && Arrays.stream(values).min().orElse(1) < 0.02;
    measure = fromZero ? options.x.orElse(column.measure()) : column.measure();
    settled = column.settled() || (fromZero && options.x.isPresent());
    requireSuitable();
  }

  Measure measure() {
    return measure;
  }

  /** Whether an option for the measure was passed over. */
  boolean ignoresOption() {
    return options.x.isPresent() && !settled;
  }

  String description() {
    return description;
  }

  /** The strain at which the file's own zero was replaced. */
  double origin() {
    return origin;
  }

  /**
   * Whether it is a height that falls, or a position that does so in a file that does not say
   * "compression".
   */
  boolean showsCompression() {
    return (measure == Measure.HEIGHT
            || (measure == Measure.DISPLACEMENT && Arrays.stream(forces).sum() < 0))
        && Arrays.stream(values).average().orElse(0) < values[0];
  }

  private void requireSuitable() {
    if (!measure.isLength()
        && !Heading.isPure(heading.unit())
        && !(measure.isPercent() && Heading.isPercent(heading.unit()))
        && !options.overruling.contains(measure)) {
      throw raw.headerError(
          heading.label()
              + " is in \""
              + heading.unit()
              + "\", which is no unit of "
              + measure.description());
    } else if (mode == Curve.Mode.VOLUMETRIC
        && (measure.isLength() || heading.text().matches("(?is).*(stretch|lambda).*"))) {
      throw raw.headerError(
          "a volumetric test needs the volume ratio J or the volumetric strain, not "
              + heading.label());
    } else if (mode == Curve.Mode.SIMPLE_SHEAR && measure == Measure.HEIGHT) {
      throw raw.headerError(
          "a shear test needs the shear strain or the displacement, not " + heading.label());
    } else if ((mode == Curve.Mode.UNIAXIAL || mode == Curve.Mode.EQUIBIAXIAL)
        && heading.text().matches("(?is).*(shear|scher|schub).*")) {
      throw raw.headerError(
          heading.label()
              + " is a shear. Pass the file with `Mode.SIMPLE_SHEAR`, or with `Mode.PLANAR` for"
              + " pure shear");
    }
  }

  /**
   * Converts the column.
   *
   * @param compressive whether positive numbers mean compression
   */
  double[] convert(SpecimenSize size, boolean compressive) {
    description =
        heading.label()
            + " as the "
            + (mode.isStretch()
                ? measure.description()
                : measure == Measure.STRETCH
                    ? mode.load().quantity()
                    : measure
                        .description()
                        .replace(
                            "engineering", mode == Curve.Mode.VOLUMETRIC ? "volumetric" : "shear"));
    boolean compressed = compressive || showsCompression();
    if (measure == Measure.HEIGHT) {
      double height = referenceHeight(size.length(axis, compressed));
      Arrays.setAll(values, row -> values[row] / height);
    } else if (measure != Measure.STRETCH) {
      double start = measure == Measure.DISPLACEMENT ? zeroPosition() : 0;
      double sign =
          compressive
                  && mode != Curve.Mode.SIMPLE_SHEAR
                  && Arrays.stream(values).average().orElse(0) > start
              ? -1
              : 1;
      double factor =
          sign
              * (measure == Measure.DISPLACEMENT
                  ? millimetres() / length(size, compressed)
                  : measure.isPercent() ? 0.01 : 1);
      double rest = mode.load().rest();
      origin = factor * start;
      description += sign < 0 ? " in compression" : "";
      Arrays.setAll(
          values,
          row ->
              measure.isTrue() && rest == 1
                  ? Math.exp(factor * values[row])
                  : rest + factor * (values[row] - start));
    }
    requirePlausible();
    return values;
  }

  private double millimetres() {
    return heading.unit().isEmpty()
        ? 1
        : Units.LENGTH
            .size(heading.unit())
            .orElseThrow(
                () ->
                    raw.headerError(
                        heading.label()
                            + " is in \""
                            + heading.unit()
                            + "\", which is none of "
                            + Units.LENGTH.names()));
  }

  private double length(SpecimenSize size, boolean compressed) {
    double length =
        size.length(axis, compressed)
            .orElseThrow(
                () ->
                    raw.headerError(
                        heading.label()
                            + " is a displacement. Pass the gauge length in mm with `withLength`"
                            + (raw.columns().get(raw.axes()).measure() == Measure.FORCE
                                    && size.area(axis, compressed).isEmpty()
                                ? ", and the section in mm² with `withArea`"
                                : "")));
    description += " of a length of " + Numbers.brief(length) + " mm";
    return length;
  }

  /** The specimen's own height if it is known and the record reaches it, or else the first one. */
  private double referenceHeight(Optional<Double> length) {
    double first = values[0] * millimetres();
    if (!(first > 0)) {
      throw raw.error(
          0,
          "the height is "
              + Numbers.brief(values[0])
              + ", but a height is positive. If this column is a displacement, pass"
              + " `withX(DISPLACEMENT).overrulingHeader()`");
    }
    boolean zeroIsFirst =
        options
            .zero
            .map(zero -> zero != Zero.NONE)
            .orElseGet(
                () ->
                    length.orElse(0.0) > first
                        && showsCompression()
                        && Signals.startsUnloaded(forces));
    double height = zeroIsFirst ? first : length.orElse(first);
    if (length.filter(given -> Math.abs(given - height) > 1e-3 * height).isPresent()) {
      notes.accept(
          "the first row has no load at a height of "
              + Numbers.brief(first)
              + " mm, so that is taken for the length. To keep "
              + Numbers.brief(length.get())
              + " mm, pass `withZero(NONE)`");
    }
    description += " of a specimen of " + Numbers.brief(height) + " mm";
    return height / millimetres();
  }

  private double zeroPosition() {
    if (options.zero.isPresent()) {
      return options.zero.get() == Zero.NONE ? 0 : values[0];
    }
    if (!Signals.startsUnloadedAwayFromZero(values, forces)) {
      return 0;
    }
    notes.accept(
        heading.label()
            + " starts at "
            + Numbers.brief(values[0])
            + (Signals.startsUnloaded(forces) ? " with no load" : " with its least load")
            + ", so that is taken as zero. To keep the file's own, pass"
            + " `withZero(NONE)`");
    return values[0];
  }

  private void requirePlausible() {
    int least = Signals.placeOfGreatest(values.length, row -> -values[row]);
    int greatest = Signals.placeOfGreatest(values.length, row -> Math.abs(values[row]));
    if (mode != Curve.Mode.SIMPLE_SHEAR && !(values[least] > 1 / MAX_STRETCH)) {
      throw raw.error(
          least,
          at(least)
              + ", but it must be above 0.02. "
              + (measure == Measure.STRETCH
                  ? "If this column is a strain, pass `withX(STRAIN)`"
                  : remedy()));
    }
    double largest = Math.abs(values[greatest]);
    boolean certain =
        settled || !heading.unit().isEmpty() || measure == Measure.STRETCH || measure.isLength();
    boolean rubbery =
        !certain && mode.isStretch() && largest > 5 && Signals.hasRubbersKnee(values, forces);
    if (largest
        > (certain
            ? MAX_STRETCH
            : 1 + (heading.qualified() && rubbery ? MAX_NAMED_STRAIN : MAX_STRAIN))) {
      throw raw.error(
          greatest,
          at(greatest)
              + ", which is implausible. "
              + remedy()
              + (certain || largest > MAX_STRETCH
                  ? ""
                  : ". If it is right, confirm that with `withX(" + measure + ")`"));
    } else if (!certain && largest > (rubbery || !mode.isStretch() ? 1 + MAX_STRAIN : 5)) {
      notes.accept(
          "warning: "
              + at(greatest)
              + " at the end. "
              + remedy()
              + ". If it is right, `withX("
              + measure
              + ")` confirms that");
    }
  }

  private String at(int row) {
    return "the " + mode.load().quantity() + " is " + Numbers.brief(values[row]);
  }

  private String remedy() {
    return measure.isLength()
        ? "Check `withLength`"
            + (measure == Measure.DISPLACEMENT && options.zero.isEmpty() && origin == 0
                ? ". If the position was not zeroed, pass `withZero(FIRST)`"
                : "")
        : measure.isPercent()
            ? "Check the column"
            : "If this column is in percent, pass `withX("
                + (measure.isTrue() ? Measure.TRUE_PERCENT : Measure.PERCENT)
                + ")"
                + (heading.unit().isEmpty() && measure != Measure.STRETCH
                    ? "`"
                    : ".overrulingHeader()`");
  }

  /** Catches a stretch that is called a strain. */
  void requireStartNearRest() {
    double rest = mode.load().rest();
    int nearest = Signals.placeOfGreatest(values.length, row -> -Math.abs(values[row] - rest));
    double strain = Math.abs(values[nearest] - rest);
    double share = Math.abs(forces[nearest]) / Vectors.maxAbs(forces);
    if (options.zero.isEmpty()
        && ((strain > 0.2 && share < 0.002) || (strain > 0.9 && share < 0.25 && !settled))) {
      throw raw.error(
          0,
          "the curve starts at a "
              + mode.load().quantity()
              + " of "
              + Numbers.brief(values[nearest])
              + " with hardly any stress. If it was not zeroed, pass `withZero(FIRST)`"
              + (measure == Measure.STRETCH || measure.isLength()
                  ? ""
                  : ". If this column is a stretch, pass `withX(STRETCH)"
                      + (heading.qualified() || !heading.unit().isEmpty()
                          ? ".overrulingHeader()`"
                          : "`")));
    }
  }
}

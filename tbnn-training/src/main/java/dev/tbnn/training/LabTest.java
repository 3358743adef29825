package dev.tbnn.training;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The curves of one kind of test. Tension and compression count as two.
 *
 * @param name such as {@code uniaxial tension} or {@code simple-shear}
 * @param curves its curves, or their parts on one side of rest
 */
public record LabTest(String name, List<Curve> curves) {
  /** The shorter side of a curve is a test of its own if it reaches this share of the longer. */
  private static final double REACH = 0.1;

  /** Copies the list. */
  public LabTest {
    curves = List.copyOf(curves);
  }

  /** Sorts the curves of an isotropic material into tests. */
  public static List<LabTest> of(List<Curve> curves) {
    return of(curves, Symmetry.ISOTROPIC);
  }

  /**
   * In an anisotropic material, each pair of axes and each ratio of two strains is a test of its
   * own.
   */
  public static List<LabTest> of(List<Curve> curves, Symmetry symmetry) {
    boolean directional = symmetry != Symmetry.ISOTROPIC;
    Map<String, List<Curve>> tests = new LinkedHashMap<>();
    for (Curve curve : curves) {
      sides(curve)
          .forEach(
              (direction, side) ->
                  tests
                      .computeIfAbsent(
                          name(curve.mode(), direction) + (directional ? details(curve) : ""),
                          name -> new ArrayList<>())
                      .add(side));
    }
    return tests.entrySet().stream()
        .map(test -> new LabTest(test.getKey(), test.getValue()))
        .toList();
  }

  /** The curves of all tests but this one. */
  public List<Curve> removedFrom(List<LabTest> tests) {
    return tests.stream()
        .filter(test -> !test.name.equals(name))
        .flatMap(test -> test.curves.stream())
        .toList();
  }

  static String name(Curve.Mode mode, int direction) {
    return mode.id() + (!hasSides(mode) ? "" : direction > 0 ? " tension" : " compression");
  }

  /** Such as " 1:0.5", " 21" or " 12 at 45 degrees". */
  private static String details(Curve curve) {
    if (curve.mode() != Curve.Mode.BIAXIAL) {
      return curve.mode() == Curve.Mode.VOLUMETRIC ? "" : " " + curve.axes().describeTest();
    }
    Curve.Point end =
        curve.points().stream()
            .max(
                Comparator.comparingDouble(
                    point -> Math.hypot(point.load() - 1, point.secondLoad() - 1)))
            .orElseThrow();
    double most =
        Math.max(
            Double.MIN_NORMAL, Math.max(Math.abs(end.load() - 1), Math.abs(end.secondLoad() - 1)));
    return DoubleStream.of(end.load(), end.secondLoad())
        .mapToObj(stretch -> Numbers.brief(Math.round(20 * (stretch - 1) / most) / 20.0))
        .collect(
            Collectors.joining(
                ":",
                " ",
                curve.axes().equals(Axes.IDENTITY) ? "" : ", axes " + curve.axes().describeTest()));
  }

  private static boolean hasSides(Curve.Mode mode) {
    return mode.isStretch() && mode != Curve.Mode.BIAXIAL;
  }

  private static Map<Integer, Curve> sides(Curve curve) {
    DoubleSummaryStatistics strains =
        curve.points().stream().mapToDouble(point -> point.load() - 1).summaryStatistics();
    double tension = strains.getMax();
    double compression = -strains.getMin();
    if (!hasSides(curve.mode())
        || Math.min(tension, compression) <= REACH * Math.max(tension, compression)) {
      return Map.of(tension >= compression ? 1 : -1, curve);
    }
    Map<Integer, Curve> sides = new LinkedHashMap<>();
    for (int direction : new int[] {1, -1}) {
      sides.put(
          direction,
          curve.withPoints(
              curve.points().stream()
                  .filter(point -> direction * (point.load() - 1) > 0)
                  .toList()));
    }
    return sides;
  }
}

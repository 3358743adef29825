package dev.tbnn.training;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Curves that repeat one test. Together they weigh as one in a fit. */
public final class Replicates {
  /**
   * Biaxial curves are the same test if the directions of their strains differ by less than this,
   * in radians.
   */
  private static final double SAME_RATIO = 0.05;

  private final IdentityHashMap<Curve, List<double[]>> directions = new IdentityHashMap<>();
  private final List<Curve> curves;

  /** Finds the replicates among curves. */
  public Replicates(List<Curve> curves) {
    this.curves = List.copyOf(curves);
    curves.forEach(curve -> directions.put(curve, directions(curve)));
  }

  /**
   * The farthest strain on each side of rest that a curve explores. A biaxial curve on no one path
   * has none.
   */
  private static List<double[]> directions(Curve curve) {
    List<double[]> strains = curve.points().stream().map(point -> strain(curve, point)).toList();
    double[] far =
        strains.stream().max(Comparator.comparingDouble(Vectors::squaredNorm)).orElseThrow();
    double size = Vectors.squaredNorm(far);
    if (size == 0
        || strains.stream().anyMatch(e -> Math.abs(e[0] * far[1] - e[1] * far[0]) > 0.1 * size)) {
      return List.of();
    }
    return strains.stream().anyMatch(e -> Vectors.dot(e, far) < -0.1 * size)
        ? List.of(far, Vectors.times(-1, far))
        : List.<double[]>of(far);
  }

  private static double[] strain(Curve curve, Curve.Point point) {
    return curve.mode() == Curve.Mode.SIMPLE_SHEAR
        ? new double[] {point.load(), 0}
        : new double[] {
          Math.log(point.load()),
          curve.mode() == Curve.Mode.BIAXIAL ? Math.log(point.secondLoad()) : 0
        };
  }

  private List<double[]> directionsOf(Curve curve) {
    return directions.computeIfAbsent(curve, Replicates::directions);
  }

  private List<Curve> along(Curve curve, double[] direction) {
    return curves.stream()
        .filter(
            other ->
                other.mode() == curve.mode()
                    && other.axes().equals(curve.axes())
                    && directionsOf(other).stream()
                        .anyMatch(
                            own ->
                                Vectors.dot(own, direction)
                                    > Math.cos(SAME_RATIO)
                                        * Math.sqrt(
                                            Vectors.squaredNorm(own)
                                                * Vectors.squaredNorm(direction))))
        .toList();
  }

  /** The factor on a point's residual: one over the root of the number of curves of its test. */
  public double weight(Curve curve, Curve.Point point) {
    double[] strain = strain(curve, point);
    return directionsOf(curve).stream()
        .max(Comparator.comparingDouble(direction -> Vectors.dot(direction, strain)))
        .map(direction -> 1 / Math.sqrt(Math.max(1, along(curve, direction).size())))
        .orElse(1.0);
  }

  /** The curves of each test that has several. */
  public List<List<Curve>> groups() {
    return curves.stream()
        .flatMap(curve -> directionsOf(curve).stream().map(direction -> along(curve, direction)))
        .filter(group -> group.size() > 1)
        .distinct()
        .toList();
  }

  /**
   * ‖P − mean P‖ / ‖P‖ over the points at which a group's curves overlap: about the least rmse that
   * a model can have.
   */
  public static double scatter(List<Curve> group) {
    int axes = group.get(0).mode() == Curve.Mode.BIAXIAL ? 2 : 1;
    double[] direction = directions(group.get(0)).stream().findFirst().orElse(new double[] {1, 0});
    List<NavigableMap<Double, Curve.Point>> sorted =
        group.stream()
            .<NavigableMap<Double, Curve.Point>>map(
                curve ->
                    curve.points().stream()
                        .collect(
                            Collectors.toMap(
                                point ->
                                    Math.abs(direction[0]) >= Math.abs(direction[1])
                                        ? point.load()
                                        : point.secondLoad(),
                                point -> point,
                                (first, second) -> first,
                                TreeMap::new)))
            .toList();
    double deviations = 0;
    double squares = 0;
    for (ToDoubleFunction<Curve.Point> stress :
        List.<ToDoubleFunction<Curve.Point>>of(Curve.Point::stress, Curve.Point::secondStress)
            .subList(0, axes)) {
      for (Map.Entry<Double, Curve.Point> entry :
          sorted.stream().flatMap(curve -> curve.entrySet().stream()).toList()) {
        double[] all =
            sorted.stream()
                .mapToDouble(curve -> at(curve, entry.getKey(), stress))
                .filter(Double::isFinite)
                .toArray();
        double own = stress.applyAsDouble(entry.getValue());
        if (all.length > 1 && Double.isFinite(own)) {
          deviations += Math.pow(own - Arrays.stream(all).average().orElseThrow(), 2);
          squares += own * own;
        }
      }
    }
    return Math.sqrt(deviations / squares);
  }

  private static double at(
      NavigableMap<Double, Curve.Point> curve, double load, ToDoubleFunction<Curve.Point> stress) {
    Map.Entry<Double, Curve.Point> below = curve.floorEntry(load);
    Map.Entry<Double, Curve.Point> above = curve.ceilingEntry(load);
    if (below == null || above == null) {
      return Double.NaN;
    }
    double share =
        below.getKey().equals(above.getKey())
            ? 0
            : (load - below.getKey()) / (above.getKey() - below.getKey());
    return (1 - share) * stress.applyAsDouble(below.getValue())
        + share * stress.applyAsDouble(above.getValue());
  }
}

package dev.tbnn.training.internal.split;

import dev.tbnn.training.Curve;
import dev.tbnn.training.Replicates;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lab curves as observations of the principal stresses. Each nominal stress counts alike. */
public final class CurveObservations {
  private static final int MAX_POINTS = 400;

  /** A curve with more points than this weighs no more. */
  private static final double FULL_CURVE = 100;

  /** The weight of a free face. A small stress on it moves the lateral stretch far. */
  private static final double FREE_FACE = 4;

  private CurveObservations() {}

  /** At most 400 of a curve's points, evenly spaced. */
  public static Curve thinned(Curve curve) {
    int size = curve.points().size();
    int count = Math.min(size, MAX_POINTS);
    return curve.withPoints(
        IntStream.range(0, count)
            .mapToObj(i -> curve.points().get((int) (i * (size - 1L) / Math.max(1, count - 1))))
            .toList());
  }

  /** Differences to the stress on a free face, which the volumetric part does not enter. */
  static List<Observation> differences(List<Curve> curves) {
    return observe(curves, true);
  }

  /** The stress on each loaded face, and that a free face has none. */
  static List<Observation> stresses(List<Curve> curves) {
    return observe(curves, false);
  }

  /** Pressures, weighted so that each curve's largest counts as much as the given stress. */
  static List<Observation> pressures(List<Curve> curves, double peak) {
    List<Observation> observations = new ArrayList<>();
    Replicates replicates = new Replicates(curves);
    for (Curve curve : curves) {
      double own = peak(List.of(curve));
      for (Curve.Point point : curve.points()) {
        observations.add(
            new Observation(
                    curve.strains(point),
                    new double[] {1 / curve.kirchhoffPerNominal(point), 0, 0},
                    point.stress())
                .times(own > 0 ? weight(curve) * replicates.weight(curve, point) * peak / own : 0));
      }
    }
    return observations;
  }

  /** The largest stress. */
  public static double peak(List<Curve> curves) {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .mapToDouble(point -> Math.abs(point.stress()))
        .max()
        .orElse(0);
  }

  private static List<Observation> observe(List<Curve> curves, boolean asDifferences) {
    List<Observation> observations = new ArrayList<>();
    Replicates replicates = new Replicates(curves);
    for (Curve curve : curves) {
      double free = asDifferences || !curve.mode().isStretch() ? -1 : 0;
      for (Curve.Point point : curve.points()) {
        double weight = weight(curve) * replicates.weight(curve, point);
        double[] strains = curve.strains(point);
        double perNominal = curve.kirchhoffPerNominal(point);
        observations.add(
            new Observation(
                    strains, new double[] {1 / perNominal, 0, free / perNominal}, point.stress())
                .times(weight));
        if (!Double.isNaN(point.secondStress())) {
          observations.add(
              new Observation(
                      strains,
                      new double[] {0, 1 / point.secondLoad(), free / point.secondLoad()},
                      point.secondStress())
                  .times(weight));
        }
        if (free == 0) {
          observations.add(
              new Observation(
                  strains, new double[] {0, 0, FREE_FACE * weight * Math.exp(-strains[2])}, 0));
        }
      }
    }
    return observations;
  }

  /** The factor on each of a curve's residuals. */
  public static double weight(Curve curve) {
    return Math.sqrt(Math.min(1, FULL_CURVE / curve.points().size()));
  }
}

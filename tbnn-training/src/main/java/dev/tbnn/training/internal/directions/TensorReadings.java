package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.DataPoint;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tensor data as {@link Reading}s. */
final class TensorReadings {
  /** If the pressure is over so many times the deviatoric stress, each gets a scale of its own. */
  private static final double DOMINANT = 3;

  private static final double HALF = Math.sqrt(0.5);
  private static final double SIXTH = Math.sqrt(1.0 / 6);
  private static final double THIRD = Math.sqrt(1.0 / 3);

  /** An orthonormal basis of the symmetric tensors without a trace. */
  static final List<double[]> DEVIATORIC =
      Stream.of(
              new double[] {HALF, -HALF, 0, 0, 0, 0},
              new double[] {SIXTH, SIXTH, -2 * SIXTH, 0, 0, 0},
              new double[] {0, 0, 0, HALF, 0, 0},
              new double[] {0, 0, 0, 0, HALF, 0},
              new double[] {0, 0, 0, 0, 0, HALF})
          .map(Tensors::full)
          .toList();

  static final double[] SPHERICAL = Tensors.full(new double[] {THIRD, THIRD, THIRD, 0, 0, 0});

  private TensorReadings() {}

  /**
   * The Biot stress of a compressible material, or else the deviatoric Kirchhoff stress and perhaps
   * the pressure. A point's weight falls as the root of its stress, so that small stresses count
   * too.
   */
  static List<Reading> of(List<DataPoint> points, boolean compressible) {
    double deviator =
        rms(
            points.stream()
                .flatMap(point -> DEVIATORIC.stream().map(rate -> reading(point, rate, true)))
                .toList());
    double pressure = rms(points.stream().map(point -> reading(point, SPHERICAL, true)).toList());
    boolean kirchhoff = !compressible || pressure > DOMINANT * deviator;
    List<List<Reading>> byPoint =
        points.stream()
            .map(
                point ->
                    Stream.concat(
                            DEVIATORIC.stream().map(rate -> reading(point, rate, kirchhoff)),
                            Stream.of(
                                reading(point, SPHERICAL, kirchhoff)
                                    .withWeight(
                                        !compressible ? 0 : kirchhoff ? deviator / pressure : 1)))
                        .toList())
            .toList();
    double typical = rms(byPoint.stream().flatMap(List::stream).toList());
    return byPoint.stream()
        .flatMap(
            own -> {
              double weight = Math.sqrt(typical / Math.hypot(rms(own), typical / 3));
              return own.stream().map(reading -> reading.withWeight(weight * reading.weight()));
            })
        .filter(reading -> reading.weight() > 0 && !isFixedBySymmetry(reading))
        .toList();
  }

  /**
   * A mirror that leaves the state as it is turns this stress into its opposite, so every model
   * gives 0.
   */
  private static boolean isFixedBySymmetry(Reading reading) {
    return IntStream.range(0, 3)
        .anyMatch(
            axis ->
                IntStream.range(0, 6)
                    .allMatch(
                        k ->
                            (Tensors.row(k) == axis) != (Tensors.column(k) == axis)
                                ? reading.c()[k] == 0
                                : Math.abs(reading.rate()[k]) < 1e-14));
  }

  private static Reading reading(DataPoint point, double[] direction, boolean kirchhoff) {
    double[] u = point.deformation().toArray();
    double[] rate = kirchhoff ? Tensors.multiply(direction, u) : direction;
    return Reading.of(
        u, rate, Vectors.dot(Tensors.multiply(u, Tensors.full(point.stress())), rate), 1);
  }

  private static double rms(List<Reading> readings) {
    return Math.sqrt(
        readings.stream()
            .mapToDouble(reading -> Math.pow(reading.weight() * reading.stress(), 2))
            .average()
            .orElse(0));
  }
}

package dev.tbnn.training.internal.split;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the scatter of tensor data grows with the stress: a variance of a + b · size² for the
 * deviatoric part, and another for the pressure, both estimated from a first fit's residuals.
 */
final class Noise {
  /** Against stresses of unit size. Below it a residual is the fit's own, and weights stay even. */
  private static final double FLOOR = 2e-3;

  private Noise() {}

  /**
   * Each observation over its standard deviation.
   *
   * @param rows the observations of a point: two deviatoric ones, and the pressure if there are
   *     three
   */
  static List<Observation> evenedOut(List<Observation> observations, int rows, double[] residuals) {
    double[] sizes = new double[residuals.length];
    for (int i = 0; i < sizes.length; i++) {
      double square = Math.pow(observations.get(i).target() + residuals[i], 2);
      sizes[i] += square;
      if (i % rows < 2) {
        sizes[i % rows == 0 ? i + 1 : i - 1] += square;
      }
    }
    double[] variances = new double[sizes.length];
    for (boolean pressure : new boolean[] {false, true}) {
      int[] part =
          IntStream.range(0, sizes.length).filter(i -> (i % rows == 2) == pressure).toArray();
      estimate(part, sizes, residuals, variances);
    }
    double mean = Arrays.stream(variances).map(Math::log).average().orElse(0);
    return IntStream.range(0, sizes.length)
        .mapToObj(i -> observations.get(i).times(Math.sqrt(Math.exp(mean) / variances[i])))
        .toList();
  }

  /** By the greatest likelihood over a grid of a / b. */
  private static void estimate(int[] part, double[] sizes, double[] residuals, double[] variances) {
    double least = Double.POSITIVE_INFINITY;
    for (int power = -6; power <= 4; power++) {
      double ratio = Math.pow(2, power);
      double factor =
          IntStream.of(part)
              .mapToDouble(i -> residuals[i] * residuals[i] / (ratio + sizes[i]))
              .average()
              .orElse(0);
      double surprise =
          IntStream.of(part).mapToDouble(i -> Math.log(factor * (ratio + sizes[i]))).sum();
      if (surprise < least) {
        least = surprise;
        IntStream.of(part).forEach(i -> variances[i] = factor * (ratio + sizes[i]) + FLOOR * FLOOR);
      }
    }
  }
}

package dev.tbnn.data;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures of a column of readings. */
final class Signals {
  /** From so many rows on, one reading can be judged by its neighbours. */
  static final int LONG_RECORD = 50;

  private Signals() {}

  /** The first of so many places at which a function is greatest. */
  static int placeOfGreatest(int count, IntToDoubleFunction value) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = value.applyAsDouble(i) > value.applyAsDouble(best) ? i : best;
    }
    return best;
  }

  /** At most so many of the places from 0 to {@code count}, with both ends. */
  static IntStream evenlySpaced(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept).map(i -> (int) (i * (count - 1L) / Math.max(1, kept - 1)));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  static double range(double[] x) {
    DoubleSummaryStatistics all = Arrays.stream(x).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /**
   * The standard deviation of the noise in y, from the median of its third divided differences by
   * x. Those vanish on a parabola, and the median ignores a few kinks. It is 0 for too few points.
   */
  static double noise(double[] x, double[] y) {
    return y.length < 8
        ? 0
        : 1.48
            * median(
                evenlySpaced(y.length - 3, 20_000)
                    .mapToDouble(
                        at -> {
                          boolean ordered =
                              (x[at + 1] - x[at]) * (x[at + 2] - x[at + 1]) > 0
                                  && (x[at + 2] - x[at + 1]) * (x[at + 3] - x[at + 2]) > 0;
                          double sum = 0;
                          double norm = 0;
                          for (int i = 0; i < 4; i++) {
                            double weight = 1;
                            for (int k = 0; k < 4; k++) {
                              weight /= k == i ? 1 : ordered ? x[at + i] - x[at + k] : i - k;
                            }
                            sum += weight * y[at + i];
                            norm += weight * weight;
                          }
                          return Math.abs(sum) / Math.sqrt(norm);
                        }));
  }

  /** The same for readings at equal steps of time. */
  static double noise(double[] y) {
    return y.length < 100
        ? 0
        : 1.48
            / Math.sqrt(6)
            * median(
                evenlySpaced(y.length - 2, 20_000)
                    .mapToDouble(at -> Math.abs(y[at] - 2 * y[at + 1] + y[at + 2])));
  }

  /** Whether the first force is nothing beside the largest. */
  static boolean startsUnloaded(double[] force) {
    return Math.abs(force[0]) <= 0.005 * Vectors.maxAbs(force) + 4 * noise(force);
  }

  /**
   * Whether a position starts where a specimen that had been at rest at 0 would bear load, and yet
   * there is none.
   */
  static boolean startsUnloadedAwayFromZero(double[] position, double[] force) {
    double start = Math.abs(position[0]);
    double travel = range(position);
    if (position.length < 3 || start <= 0.002 * travel + 4 * noise(position)) {
      return false;
    }
    if (!startsUnloaded(force)) {
      // The force has an offset as well, if it is least at the start, and grows as the position
      // goes towards 0.
      double inward =
          IntStream.range(0, position.length)
              .filter(row -> position[row] * position[0] >= 0 && Math.abs(position[row]) < start)
              .mapToDouble(row -> Math.abs(force[row]))
              .max()
              .orElse(0);
      return Math.abs(force[0]) < Vectors.maxAbs(force) / 4
          && inward > Math.abs(force[0]) + 0.02 * Vectors.maxAbs(force) + 6 * noise(force)
          && position[0] * (position[Math.max(1, position.length / 20)] - position[0]) < 0;
    }
    for (int row = 1; row < position.length && position[row - 1] * position[0] > 0; row++) {
      if (position[row] * position[0] <= 0
          && Math.abs(force[row]) <= 0.003 * Vectors.maxAbs(force) + 4 * noise(force)) {
        // It reaches its zero with no load, so the rows until then are the approach.
        return false;
      }
    }
    int later =
        IntStream.range(1, position.length)
            .filter(row -> Math.abs(position[row] - position[0]) >= Math.min(start, travel / 4))
            .findFirst()
            .orElse(1);
    double expected = Math.abs((force[later] - force[0]) / (position[later] - position[0])) * start;
    return (expected > 6 * noise(force) && Math.abs(force[0]) < expected / 4)
        || start > Math.max(0.02 * travel, 1.5 * Math.abs(position[1] - position[0]));
  }

  /**
   * Whether the slope falls between the stretches 2 and 5, as a rubber's does. If those were
   * strains of 1 to 4 %, it would hardly change.
   */
  static boolean hasRubbersKnee(double[] stretch, double[] stress) {
    double[] at =
        DoubleStream.of(1, 2, 3, 5)
            .map(
                wanted -> {
                  int row =
                      IntStream.range(1, stretch.length)
                          .filter(i -> stretch[i] >= wanted)
                          .findFirst()
                          .orElse(0);
                  return row == 0
                      ? Double.NaN
                      : stress[row]
                          - (stress[row] - stress[row - 1])
                              * (stretch[row] - wanted)
                              / Math.max(stretch[row] - stretch[row - 1], 1e-9);
                })
            .toArray();
    return Math.min(at[2] - at[1], (at[3] - at[2]) / 2) < 0.8 * (at[1] - at[0]);
  }

  /**
   * The value at a row. In a long record it is the median there, which one stale reading leaves.
   */
  static double levelAt(double[] values, int row) {
    int around = values.length < LONG_RECORD ? 0 : 2;
    return median(
        Arrays.stream(
            values, Math.max(0, row - around), Math.min(values.length, row + around + 1)));
  }
}

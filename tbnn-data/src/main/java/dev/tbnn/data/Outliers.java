package dev.tbnn.data;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Finds single readings that a sensor got wrong: they jump away from a smooth run, and straight
 * back.
 */
final class Outliers {
  /**
   * A jump is an outlier if it is so many times the steps around it, and this share of the column's
   * size.
   */
  private static final double SUDDEN = 5;

  private static final double LARGE = 0.05;

  /** The same for the first row of a long record. */
  private static final double STALE = 10;

  private Outliers() {}

  static void drop(Trace trace) {
    Stream.of(trace.loads, trace.stresses)
        .flatMap(Stream::of)
        .forEach(
            x -> {
              double[] sorted =
                  Signals.evenlySpaced(x.length, 10_000)
                      .mapToDouble(row -> x[row])
                      .sorted()
                      .toArray();
              double size = sorted[9 * (sorted.length - 1) / 10] - sorted[sorted.length / 10];
              double least = Math.max(LARGE * size, 6 * Signals.noise(x));
              // A logger's first row may be left from the test before.
              if (x.length >= Signals.LONG_RECORD
                  && Math.abs(x[0] - x[1])
                      > Math.max(least, STALE * Signals.range(Arrays.copyOfRange(x, 1, 6)))
                  && Math.abs(x[0] - x[1]) < 2 * size
                  && (x[0] - x[1]) * (x[x.length / 4] - x[1]) > 0) {
                trace.drop(0, Trace.Reason.OUTLIER);
              }
              for (int i = 2; i + 2 < x.length; i++) {
                double jump = Math.min(Math.abs(x[i] - x[i - 1]), Math.abs(x[i] - x[i + 1]));
                double usual =
                    Math.max(
                        Math.abs(x[i + 1] - x[i - 1]) / 2,
                        Math.max(Math.abs(x[i - 1] - x[i - 2]), Math.abs(x[i + 2] - x[i + 1])));
                if (jump > SUDDEN * usual && jump > least) {
                  trace.drop(i, Trace.Reason.OUTLIER);
                }
              }
            });
  }
}

package dev.tbnn.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Shortens a record. */
final class Averages {
  private Averages() {}

  /**
   * The means of some columns over equal steps of the first, in its order. If there are no more
   * rows than steps, only rows with equal values of it are merged.
   */
  static double[][] byEqualSteps(int[] rows, int steps, List<IntToDoubleFunction> columns) {
    IntToDoubleFunction key = columns.get(0);
    DoubleSummaryStatistics range = IntStream.of(rows).mapToDouble(key).summaryStatistics();
    Map<Double, double[]> sums = new TreeMap<>();
    for (int row : rows) {
      double x = key.applyAsDouble(row) + 0.0;
      double[] sum =
          sums.computeIfAbsent(
              rows.length <= steps
                  ? x
                  : Math.floor(steps * (x - range.getMin()) / (range.getMax() - range.getMin())),
              step -> new double[columns.size() + 1]);
      for (int c = 0; c < columns.size(); c++) {
        sum[c] += columns.get(c).applyAsDouble(row);
      }
      sum[columns.size()]++;
    }
    return IntStream.range(0, columns.size())
        .mapToObj(
            c -> sums.values().stream().mapToDouble(sum -> sum[c] / sum[columns.size()]).toArray())
        .toArray(double[][]::new);
  }
}

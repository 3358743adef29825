package dev.tbnn.training.internal.fit;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Bounds the states that data cover. */
public final class Regions {
  /** The margin on each side of a slab, as a share of its width. */
  private static final double MARGIN = 0.01;

  private Regions() {}

  /**
   * A polytope around the data's convex hull in (J, Ī₁, Ī₂) and the state at rest. Its slabs lie
   * along the three axes, and along the axes and diagonals of the whitened data. So its cost does
   * not grow with the data, and data on a curve are no special case.
   */
  public static Region around(List<double[]> squares) {
    List<double[]> points = new ArrayList<>();
    points.add(new double[] {1, 3, 3});
    for (double[] c : squares) {
      double i3 = c[0] * c[1] * c[2];
      double mean = Math.cbrt(i3);
      points.add(
          new double[] {
            Math.sqrt(i3), (c[0] + c[1] + c[2]) / mean, (1 / c[0] + 1 / c[1] + 1 / c[2]) * mean
          });
    }
    double[] whitening = Whitening.of(points, 1e-3, true).matrix();
    DoubleStream.Builder slabs = DoubleStream.builder();
    // The digits of 14 to 26 in base three, less one, are one of each opposite pair of directions.
    for (int code = 14; code < 27; code++) {
      int[] direction = {code / 9 - 1, code / 3 % 3 - 1, code % 3 - 1};
      double[] normal = new double[3];
      for (int k = 0; k < 9; k++) {
        normal[k % 3] += direction[k / 3] * whitening[k];
      }
      addSlab(normal, points, slabs);
    }
    // Whitening keeps the first axis.
    addSlab(new double[] {0, 1, 0}, points, slabs);
    addSlab(new double[] {0, 0, 1}, points, slabs);
    return new Region(slabs.build().toArray());
  }

  /**
   * The region of a model whose volumetric part stands apart: the data's shapes, each at any volume
   * within the data's range of ln J in either direction, or within {@code reach}, or within 0.02.
   */
  public static Region aroundShapes(List<double[]> squares, double reach) {
    double limit =
        squares.stream()
            .mapToDouble(c -> Math.abs(Math.log(c[0] * c[1] * c[2])) / 2)
            .reduce(Math.max(reach, 0.02), Math::max);
    return around(
        Stream.concat(squares.stream(), Stream.of(new double[] {1, 1, 1}))
            .flatMap(
                c ->
                    Stream.of(-limit, limit)
                        .map(
                            log ->
                                Vectors.times(
                                    Math.cbrt(Math.exp(2 * log) / (c[0] * c[1] * c[2])), c)))
            .toList());
  }

  private static void addSlab(double[] direction, List<double[]> points, DoubleStream.Builder out) {
    double[] normal = Vectors.times(1 / Math.sqrt(Vectors.squaredNorm(direction)), direction);
    DoubleSummaryStatistics heights =
        points.stream().mapToDouble(x -> Vectors.dot(normal, x)).summaryStatistics();
    double margin = MARGIN * (heights.getMax() - heights.getMin()) + 1e-9;
    Arrays.stream(normal).forEach(out);
    out.add(heights.getMin() - margin).add(heights.getMax() + margin);
  }
}

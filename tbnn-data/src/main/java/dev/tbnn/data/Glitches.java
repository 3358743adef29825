package dev.tbnn.data;

import dev.tbnn.training.Curve;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds single readings that a sensor got wrong: they leap away from a smooth run, and straight
 * back.
 */
final class Glitches {
  /**
   * A leap is a glitch if it is so many times the steps around it, and this share of the column's
   * size.
   */
  private static final double SUDDEN = 5;

  private static final double LARGE = 0.05;

  private Glitches() {}

  static List<Curve.Point> without(List<Curve.Point> points, Consumer<String> notes) {
    BitSet glitches = find(points.stream().mapToDouble(Curve.Point::load).toArray());
    glitches.or(find(points.stream().mapToDouble(Curve.Point::stress).toArray()));
    if (!glitches.isEmpty()) {
      notes.accept(
          "left out readings that leap away from their neighbours: "
              + glitches.cardinality()
              + ", from data row "
              + (glitches.nextSetBit(0) + 1));
    }
    return IntStream.range(0, points.size())
        .filter(i -> !glitches.get(i))
        .mapToObj(points::get)
        .toList();
  }

  private static BitSet find(double[] x) {
    BitSet found = new BitSet();
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double size = sorted[9 * (x.length - 1) / 10] - sorted[x.length / 10];
    for (int i = 2; i + 2 < x.length; i++) {
      double leap = Math.min(Math.abs(x[i] - x[i - 1]), Math.abs(x[i] - x[i + 1]));
      double usual =
          Math.max(
              Math.abs(x[i + 1] - x[i - 1]) / 2,
              Math.max(Math.abs(x[i - 1] - x[i - 2]), Math.abs(x[i + 2] - x[i + 1])));
      found.set(i, leap > SUDDEN * usual && leap > LARGE * size);
    }
    return found;
  }
}

package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps what a hyperelastic law can describe of a test: the first loading, up to the break. */
final class FirstLoading {
  private static final int MAX_POINTS = 400;
  private static final int GROUPS = 200;

  /** A step back by less than this share of the largest strain is noise. */
  private static final double JITTER = 0.02;

  private final List<Curve.Point> points;
  private final double rest;
  private final Consumer<String> notes;

  private FirstLoading(List<Curve.Point> points, double rest, Consumer<String> notes) {
    this.points = points;
    this.rest = rest;
    this.notes = notes;
  }

  /** A general biaxial test has no one direction of loading, so it is only thinned. */
  static List<Curve.Point> of(List<Curve.Point> points, Curve.Mode mode, Consumer<String> notes) {
    if (mode != Curve.Mode.BIAXIAL) {
      return new FirstLoading(Glitches.without(points, notes), mode.load().rest(), notes).clean();
    } else if (points.size() <= MAX_POINTS) {
      return points;
    }
    notes.accept("kept " + MAX_POINTS + " evenly spaced rows of " + points.size());
    return IntStream.range(0, MAX_POINTS)
        .mapToObj(i -> points.get((int) ((points.size() - 1L) * i / (MAX_POINTS - 1))))
        .toList();
  }

  private List<Curve.Point> clean() {
    BitSet kept = new BitSet();
    kept.set(0, points.size());
    boolean ordered = !isShuffled();
    double largest = IntStream.range(0, points.size()).mapToDouble(this::strain).max().orElse(0);
    for (int side : new int[] {1, -1}) {
      List<Integer> rows =
          IntStream.range(0, points.size())
              .filter(i -> side * (points.get(i).load() - rest) >= 0)
              .boxed()
              .collect(Collectors.toList());
      double reach = rows.stream().mapToDouble(this::strain).max().orElse(0);
      if (ordered && reach > JITTER * largest) {
        if (strain(rows.get(0)) == reach) {
          Collections.reverse(rows);
        }
        dropUnloading(rows, reach, kept);
        dropBreak(rows.stream().filter(kept::get).toList(), reach, kept);
      }
    }
    List<Curve.Point> left = kept.stream().mapToObj(points::get).toList();
    double peak = left.stream().mapToDouble(point -> Math.abs(point.stress())).max().orElse(0);
    left.stream()
        .filter(point -> point.load() == rest)
        .findFirst()
        .filter(point -> Math.abs(point.stress()) > 0.02 * peak)
        .ifPresent(
            point ->
                notes.accept(
                    "warning: the stress at rest is "
                        + Numbers.brief(point.stress())
                        + ". No model can have that, so take the preload off"));
    return left.size() > MAX_POINTS ? averaged(left) : left;
  }

  /** Rows in no order leap back and forth. A test, even a cyclic one, mostly goes on as it went. */
  private boolean isShuffled() {
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(Curve.Point::load).summaryStatistics();
    long turns =
        IntStream.range(2, points.size())
            .filter(
                i ->
                    step(i) * step(i - 1) < 0
                        && Math.abs(step(i)) > 0.1 * (range.getMax() - range.getMin()))
            .count();
    boolean shuffled = turns >= 3 && turns > 0.3 * points.size();
    if (shuffled) {
      notes.accept("the rows are in no order, so all of them are kept");
    }
    return shuffled;
  }

  private void dropUnloading(List<Integer> rows, double reach, BitSet kept) {
    int before = kept.cardinality();
    for (int turn = 0, next = 1; turn < rows.size(); turn = next++) {
      double top = strain(rows.get(turn));
      double lowest = top;
      for (; next < rows.size() && strain(rows.get(next)) <= top; next++) {
        lowest = Math.min(lowest, strain(rows.get(next)));
      }
      if (lowest < top - JITTER * reach
          || (next == rows.size() && (lowest < top || next - turn > 3))) {
        rows.subList(turn + 1, next).forEach(kept::clear);
      }
    }
    double peak = rows.stream().mapToDouble(this::stress).max().orElse(0);
    if (peak > 1.3 * rows.stream().filter(kept::get).mapToDouble(this::stress).max().orElse(0)) {
      notes.accept(
          "warning: the stress goes on rising after the largest strain, so that may be a false"
              + " reading. Check the curve that was read");
    }
    if (kept.cardinality() < before) {
      notes.accept(
          "left out "
              + (before - kept.cardinality())
              + " rows of unloading, reloading or holding. The first loading is kept");
    }
  }

  /** A break is a fall of the stress that is sudden, or goes most of the way to zero. */
  private void dropBreak(List<Integer> rows, double reach, BitSet kept) {
    int peak =
        IntStream.range(0, rows.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> stress(rows.get(i))))
            .orElse(-1);
    double left = peak < 0 ? 1 : stress(rows.get(rows.size() - 1)) / stress(rows.get(peak));
    if (left < 0.3 || (left < 0.9 && strain(rows.get(peak)) > 0.75 * reach)) {
      rows.subList(peak + 1, rows.size()).forEach(kept::clear);
      notes.accept(
          "the specimen breaks after "
              + Numbers.brief(points.get(rows.get(peak)).load())
              + ". Left out the "
              + (rows.size() - peak - 1)
              + " rows beyond");
    } else if (left < 0.9) {
      notes.accept(
          "warning: the stress falls after "
              + Numbers.brief(points.get(rows.get(peak)).load())
              + ". If that is damage or slip, cut those rows off");
    }
  }

  /** The two ends as they are, and the means of the rest over equal steps of the load. */
  private List<Curve.Point> averaged(List<Curve.Point> all) {
    List<Curve.Point> sorted =
        all.stream().sorted(Comparator.comparingDouble(Curve.Point::load)).toList();
    Curve.Point first = sorted.get(0);
    Curve.Point last = sorted.get(sorted.size() - 1);
    List<Curve.Point> means = new ArrayList<>(List.of(first));
    sorted.subList(1, sorted.size() - 1).stream()
        .collect(
            Collectors.groupingBy(
                point ->
                    (int) (GROUPS * (point.load() - first.load()) / (last.load() - first.load())),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (group, members) ->
                means.add(
                    new Curve.Point(
                            members.stream().mapToDouble(Curve.Point::load).average().orElseThrow(),
                            members.stream()
                                .mapToDouble(Curve.Point::stress)
                                .average()
                                .orElseThrow())
                        .withLateralStretch(
                            members.stream()
                                .mapToDouble(Curve.Point::lateralStretch)
                                .average()
                                .orElseThrow())));
    means.add(last);
    notes.accept("averaged " + all.size() + " rows into " + means.size() + " points");
    return means;
  }

  private double step(int row) {
    return points.get(row).load() - points.get(row - 1).load();
  }

  private double strain(int row) {
    return Math.abs(points.get(row).load() - rest);
  }

  private double stress(int row) {
    return Math.abs(points.get(row).stress());
  }
}

package dev.tbnn.training.internal.optim;

import dev.tbnn.training.internal.fit.PointMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Divides the training points into batches of one size, shuffled anew for each pass. */
final class Batches {
  private final List<PointMap> points;
  private final int size;
  private final Random random;
  private int next;

  Batches(List<PointMap> points, int largest, Random random) {
    this.points = new ArrayList<>(points);
    this.random = random;
    size = Math.min(largest, points.size());
  }

  /** Whether every batch is all of the points. */
  boolean isWhole() {
    return size == points.size();
  }

  List<PointMap> next() {
    if (isWhole()) {
      return points;
    }
    if (next + size > points.size()) {
      Collections.shuffle(points, random);
      next = 0;
    }
    next += size;
    return points.subList(next - size, next);
  }
}

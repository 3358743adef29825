package dev.tbnn.api.path;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * A load taken from one value to another in equal steps. The specimen always starts at rest and
 * works outwards, so a path from 0.9 to 1.2 is a compression test and a tension test.
 *
 * @param load the kind of test
 * @param from the first load
 * @param to the last load
 * @param steps the number of steps, one less than the number of points
 * @param ratio for {@link Load#EQUIBIAXIAL}, the second engineering strain over the first. Any
 *     value but 1 makes it a general biaxial test.
 */
public record LoadPath(Load load, double from, double to, int steps, double ratio) {
  /** The largest number of steps. */
  public static final int MAX_STEPS = 100_000;

  /**
   * Checks the path.
   *
   * @throws BadInputException if an end is no valid state, or the steps are out of range
   */
  public LoadPath {
    if (steps < 1 || steps > MAX_STEPS) {
      throw new BadInputException("A path has 1 to " + MAX_STEPS + " steps, not " + steps + ".");
    }
    if (ratio != 1
        && (load != Load.EQUIBIAXIAL
            || !(Math.min(1 + ratio * (from - 1), 1 + ratio * (to - 1)) > 0)
            || Double.isInfinite(ratio))) {
      throw new BadInputException(
          "`ratio` is "
              + Numbers.brief(ratio)
              + ", but it is for a biaxial path, and must leave the second stretch positive.");
    }
    for (double end : new double[] {to, from}) {
      if (!Double.isFinite(end) || !(load.deformation(end).get(0, 0) > 0)) {
        throw new BadInputException(
            "The "
                + load.id()
                + " path cannot go to "
                + load.quantity()
                + " "
                + Numbers.brief(end)
                + ": a stretch is positive and finite. At rest the load is "
                + Numbers.brief(load.rest())
                + ".");
      }
    }
  }

  /** A path of any load but the general biaxial. */
  public LoadPath(Load load, double from, double to, int steps) {
    this(load, from, to, steps, 1);
  }

  /** The load's default path, in 20 steps. */
  public static LoadPath of(Load load) {
    return new LoadPath(load, load.defaultStart(load.defaultEnd()), load.defaultEnd(), 20);
  }

  /**
   * Runs the path at a material point. For a test along other axes, pass {@link Material#inAxes}.
   */
  public PathResult run(Material material) {
    return run(() -> point(material));
  }

  /** A material point at rest, under this path's load. */
  public Specimen point(Material material) {
    return new MaterialPoint(material, load, ratio);
  }

  /** Runs the path on a new specimen for each direction from rest. */
  public PathResult run(Supplier<Specimen> specimens) {
    List<Double> below = new ArrayList<>();
    List<Double> above = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      (loadAt(step) < load.rest() ? below : above).add(loadAt(step));
    }
    below.sort(Comparator.reverseOrder());
    above.sort(Comparator.naturalOrder());
    List<PathPoint> points = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (List<Double> side : List.of(below, above)) {
      if (!side.isEmpty()) {
        points.addAll(walk(specimens.get(), side, failures, warnings));
      }
    }
    Comparator<PathPoint> rising = Comparator.comparingDouble(PathPoint::load);
    points.sort(from <= to ? rising : rising.reversed());
    return new PathResult(points, failures, warnings);
  }

  /** In decimal arithmetic, so that the loads are 1.1 and 1.2, and rest is hit exactly. */
  private double loadAt(int step) {
    return BigDecimal.valueOf(from)
        .multiply(BigDecimal.valueOf((long) steps - step))
        .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(step)))
        .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
        .doubleValue();
  }

  private List<PathPoint> walk(
      Specimen specimen, List<Double> loads, List<String> failures, List<String> warnings) {
    List<PathPoint> points = new ArrayList<>();
    try {
      for (double value : loads) {
        points.add(specimen.advanceTo(value));
      }
    } catch (NoEquilibriumException e) {
      failures.add("The path stops at " + describe(e.reached()) + ": " + e.getMessage() + ".");
    }
    for (PathPoint point : points) {
      if (!point.stable()) {
        warnings.add(
            "The material loses stability at "
                + describe(point.load())
                + ": the stiffness is no longer positive definite.");
        break;
      }
    }
    return points;
  }

  private String describe(double value) {
    return load.quantity() + " " + Numbers.brief(value);
  }
}

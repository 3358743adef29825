package dev.tbnn.training.internal.optim;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.internal.fit.Objective;
import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.List;

/** Keeps the iterate with the least error on the validation points. */
public final class Validation {
  /** More points than this would cost time and not change the choice. */
  private static final int MAX_POINTS = 1000;

  private final Objective objective;
  private double[] best;
  private double milestone = Double.POSITIVE_INFINITY;
  private int sinceMilestone;
  private double least = Double.POSITIVE_INFINITY;

  public Validation(Problem problem, double[] start) {
    List<PointMap> points = problem.validation();
    objective = new Objective(problem, points.subList(0, Math.min(MAX_POINTS, points.size())));
    best = start.clone();
  }

  /**
   * Looks at an iterate, and returns how many have come since the error last fell by a hundredth.
   */
  public int offer(double[] weights) {
    double error = Math.sqrt(Vectors.squaredNorm(objective.residuals(weights)));
    if (error < least) {
      least = error;
      best = weights.clone();
    }
    if (error < 0.99 * milestone) {
      milestone = error;
      sinceMilestone = 0;
    }
    return sinceMilestone++;
  }

  double[] best() {
    return best;
  }
}

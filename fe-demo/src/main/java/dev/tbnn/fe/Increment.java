package dev.tbnn.fe;

import java.util.List;

/**
 * A converged load step.
 *
 * @param load the load at its end
 * @param residuals after each Newton iteration, the largest force out of balance over the largest
 *     internal force
 */
public record Increment(double load, List<Double> residuals) {
  /** Copies the list. */
  public Increment {
    residuals = List.copyOf(residuals);
  }

  /** The number of Newton iterations, which is the number of linear solves. */
  public int iterations() {
    return residuals.size();
  }
}

package dev.tbnn.api.path;

import java.util.List;

/**
 * What a path gave.
 *
 * @param points the converged states, in the path's order
 * @param failures for each direction from rest in which the path was cut short, where and why
 * @param warnings for each direction, the load from which the equilibrium is not stable
 */
public record PathResult(List<PathPoint> points, List<String> failures, List<String> warnings) {
  /** Copies the lists. */
  public PathResult {
    points = List.copyOf(points);
    failures = List.copyOf(failures);
    warnings = List.copyOf(warnings);
  }

  /** Whether every load was reached. */
  public boolean complete() {
    return failures.isEmpty();
  }
}

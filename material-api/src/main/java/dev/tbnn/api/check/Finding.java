package dev.tbnn.api.check;

/**
 * The outcome of one check.
 *
 * @param name what was checked
 * @param error the worst relative error
 * @param tolerance the largest error that passes
 * @param where the kind of state with the worst error
 */
public record Finding(String name, double error, double tolerance, String where) {
  /** Whether the error is within the tolerance. */
  public boolean passed() {
    return error <= tolerance;
  }
}

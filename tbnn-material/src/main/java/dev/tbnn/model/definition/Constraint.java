package dev.tbnn.model.definition;

/**
 * Which weights may not be negative. Softplus is convex and rising, so the signs decide convexity
 * and monotonicity.
 */
public enum Constraint {
  /** None. */
  FREE(Integer.MAX_VALUE),
  /** All but the first layer's: the output is convex in the inputs. */
  CONVEX(1),
  /** All: no output falls as an input rises. */
  MONOTONE(0);

  private final int firstLayer;

  Constraint(int firstLayer) {
    this.firstLayer = firstLayer;
  }

  /** Whether a layer's weights may not be negative. Biases are always free. */
  public boolean mustBeNonNegative(int layer) {
    return layer >= firstLayer;
  }
}

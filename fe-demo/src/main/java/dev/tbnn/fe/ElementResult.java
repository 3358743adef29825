package dev.tbnn.fe;

import dev.tbnn.api.math.Tensors;

/**
 * The means over an element's integration points.
 *
 * @param cauchyStress the six entries of σ
 * @param volumeRatio J
 * @param points the number of points
 * @param outside how many of them lie outside the material's training region
 */
public record ElementResult(double[] cauchyStress, double volumeRatio, int points, int outside) {
  /** The von Mises stress of the mean σ. */
  public double mises() {
    double[] deviator = Tensors.makeDeviatoric(cauchyStress.clone());
    return Math.sqrt(1.5 * Tensors.contract(deviator, deviator));
  }
}

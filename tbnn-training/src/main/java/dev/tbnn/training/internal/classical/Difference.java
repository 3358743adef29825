package dev.tbnn.training.internal.classical;

import dev.tbnn.api.math.Tensors;
import java.util.Arrays;

/**
 * A measured value of weight · (τ − τ′), where τ′ is the stress along a reference axis. For each
 * power law here, it is linear in the moduli.
 *
 * @param strain the logarithmic strain along the first axis
 * @param reference the same along the reference axis
 * @param i1Bar Ī₁ at the state
 * @param weight what multiplies the difference
 * @param value the measurement
 */
record Difference(double strain, double reference, double i1Bar, double weight, double value) {
  /** Between an axis and the last one, for the isochoric part of the strains. */
  static Difference isochoric(double[] strains, int axis, double weight, double value) {
    double[] shape = Tensors.makeDeviatoric(strains.clone());
    return new Difference(
        shape[axis], shape[2], Arrays.stream(shape).map(e -> Math.exp(2 * e)).sum(), weight, value);
  }

  /**
   * One stress of an Ogden-Hill foam. Its volumetric part acts as an axis with the strain −β ln J.
   */
  static Difference foam(double[] strains, int axis, double poisson, double weight, double value) {
    double logJ = strains[0] + strains[1] + strains[2];
    return new Difference(
        strains[axis], -poisson / (1 - 2 * poisson) * logJ, Double.NaN, weight, value);
  }

  /** What it is for τ = λ^α. */
  double power(double alpha) {
    return weight * (Math.exp(alpha * strain) - Math.exp(alpha * reference));
  }
}

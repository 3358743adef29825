package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import java.util.List;

/**
 * One measured combination of the principal Kirchhoff stresses: Σ weightsₐ τₐ = target.
 *
 * @param strains the principal logarithmic strains
 * @param weights one for each axis
 * @param target the measurement
 */
record Observation(double[] strains, double[] weights, double target) {
  Observation times(double factor) {
    return new Observation(strains, Vectors.times(factor, weights), factor * target);
  }

  /** A weighted sum of observations of one state. */
  static Observation sum(List<Observation> terms, double[] factors) {
    double[] weights = new double[3];
    double target = 0;
    for (int i = 0; i < factors.length; i++) {
      weights = Vectors.plus(weights, factors[i], terms.get(i).weights);
      target += factors[i] * terms.get(i).target;
    }
    return new Observation(terms.get(0).strains, weights, target);
  }

  static List<double[]> states(List<Observation> observations) {
    return observations.stream().map(Observation::strains).distinct().toList();
  }

  /** The norm of the targets. */
  static double norm(List<Observation> observations) {
    return Math.sqrt(observations.stream().mapToDouble(o -> o.target * o.target).sum());
  }
}

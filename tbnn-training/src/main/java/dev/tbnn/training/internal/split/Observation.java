package dev.tbnn.training.internal.split;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.split.SplitFeatures;
import java.util.stream.Stream;

/**
 * One measured combination of the principal Kirchhoff stresses. It is linear in the energy's
 * slopes.
 *
 * @param features split-pot's features at the state
 * @param effects what the energy's slope by each feature adds to the combination
 * @param target the measurement
 */
record Observation(double[] features, double[] effects, double target) {
  /** Σ weightsₐ τₐ = target, at the eigenvalues c of C. */
  static Observation of(SplitFeatures source, double[] c, double[] weights, double target) {
    Jet[] x = source.at(Deformation.ofStretches(Math.sqrt(c[0]), Math.sqrt(c[1]), Math.sqrt(c[2])));
    double[] effects = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < 9; k++) {
        effects[i] +=
            2
                * weights[k % 3]
                * c[k % 3]
                * x[i].derivative(k / 3)
                * source.frame().gradient(k / 3, k % 3);
      }
    }
    return new Observation(Stream.of(x).mapToDouble(Jet::value).toArray(), effects, target);
  }

  /** The same with another weight in the loss. */
  Observation times(double weight) {
    return new Observation(features, Vectors.times(weight, effects), weight * target);
  }
}

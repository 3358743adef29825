package dev.tbnn.training.internal.split;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.split.SplitFeatures;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
    Jet[] x = features(source, c);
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
    return new Observation(each(x, Jet::value), effects, target);
  }

  /** The energy's slopes by the three principal invariants, each with a target of 0. */
  static List<Observation> slopes(SplitFeatures source, double[] c) {
    Jet[] x = features(source, c);
    return IntStream.range(0, 3)
        .mapToObj(a -> new Observation(each(x, Jet::value), each(x, jet -> jet.derivative(a)), 0))
        .toList();
  }

  private static Jet[] features(SplitFeatures source, double[] c) {
    return source.at(Deformation.ofStretches(Math.sqrt(c[0]), Math.sqrt(c[1]), Math.sqrt(c[2])));
  }

  private static double[] each(Jet[] jets, ToDoubleFunction<Jet> part) {
    return Stream.of(jets).mapToDouble(part).toArray();
  }

  /** A weighted sum of observations of one state. */
  static Observation sum(List<Observation> terms, double[] weights) {
    double[] effects = new double[SplitFeatures.COUNT];
    double target = 0;
    for (int i = 0; i < weights.length; i++) {
      effects = Vectors.plus(effects, weights[i], terms.get(i).effects);
      target += weights[i] * terms.get(i).target;
    }
    return new Observation(terms.get(0).features, effects, target);
  }
}

package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Directional;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Kinematics;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A measured stress as the rate of the energy along a path: stress = ∂Ψ/∂C : rate. All is in the
 * material's axes.
 *
 * @param c the state
 * @param rate the change of C with the load
 * @param stress what was measured
 * @param weight the factor on its residual
 * @param inputs what a neuron may see: C − I with its shears doubled, J − 1 and −ln J
 * @param inputRates their changes with the load
 */
record Reading(
    double[] c, double[] rate, double stress, double weight, double[] inputs, double[] inputRates) {
  static final int INPUTS = 8;
  static final int VOLUME = 6;
  static final int MINUS_LOG_VOLUME = 7;

  /** From F and its rate, whose columns are along the material's axes. */
  static Reading of(double[] f, double[] fRate, double stress, double weight) {
    double[] c = Tensors.rightCauchyGreen(f, 0, new double[6]);
    double[] half = Tensors.multiply(Tensors.transpose(f), fRate);
    double[] rate = new double[6];
    Arrays.setAll(
        rate,
        k ->
            half[3 * Tensors.row(k) + Tensors.column(k)]
                + half[3 * Tensors.column(k) + Tensors.row(k)]);
    double j = Tensors.determinant(f);
    double logRate = Tensors.contract(Tensors.cofactor(c, new double[6]), rate) / (2 * j * j);
    return new Reading(
        c,
        rate,
        stress,
        weight,
        new double[] {
          c[0] - 1, c[1] - 1, c[2] - 1, 2 * c[3], 2 * c[4], 2 * c[5], j - 1, -Math.log(j)
        },
        new double[] {
          rate[0], rate[1], rate[2], 2 * rate[3], 2 * rate[4], 2 * rate[5], j * logRate, -logRate
        });
  }

  Reading withWeight(double other) {
    return new Reading(c, rate, stress, other, inputs, inputRates);
  }

  /** The rate of a linear term: a fibre, a plane, a power of J or ln J. */
  double rateOf(Feature feature) {
    if (feature instanceof Directional along) {
      // cof C is quadratic in C, so a central difference is exact.
      return Tensors.contract(
          along.direction().dyad(along.direction()),
          !along.ofArea()
              ? rate
              : Vectors.plus(
                  Tensors.cofactor(Vectors.plus(c, 0.5, rate), new double[6]),
                  -1,
                  Tensors.cofactor(Vectors.plus(c, -0.5, rate), new double[6])));
    }
    double[] derivatives = new double[Derivatives.SIZE];
    feature.evaluate(new Kinematics().at(strains()), derivatives);
    return -derivatives[Derivatives.BY_LOG_J] * inputRates[MINUS_LOG_VOLUME];
  }

  /** The principal logarithmic strains. */
  double[] strains() {
    Spectrum spectrum = new Spectrum().of(c);
    return IntStream.range(0, 3).mapToDouble(a -> Math.log(spectrum.value(a)) / 2).toArray();
  }
}

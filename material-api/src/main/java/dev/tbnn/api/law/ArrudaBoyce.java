package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * The eight-chain model as Abaqus defines it: Ψ = μ Σ Cᵢ / λₘ^(2i − 2) (Ī₁ⁱ − 3ⁱ) + ((J² − 1) / 2 −
 * ln J) / d. The five Cᵢ come from the series of the inverse Langevin function, so the stress stays
 * finite at the locking stretch λₘ. The shear modulus at rest is somewhat above μ.
 */
record ArrudaBoyce(double mu, double lockingStretch, double d) implements InvariantEnergy {
  private static final double[] SERIES = {
    1.0 / 2, 1.0 / 20, 11.0 / 1050, 19.0 / 7000, 519.0 / 673750
  };

  static ArrudaBoyce of(Constants given) {
    return new ArrudaBoyce(
        given.positive("mu"),
        given.positive(given.spelling("lambda_m", "lambdam", "lambda")),
        given.compressibility(given.spelling("d", "d1")));
  }

  @Override
  public Jet energy(Invariants c) {
    Jet energy = VolumetricSeries.logarithmic(c, d);
    Jet i1Bar = c.isochoricI1();
    Jet power = i1Bar;
    double powerAtRest = 3;
    double modulus = mu;
    for (double coefficient : SERIES) {
      energy = energy.plusScaled(modulus * coefficient, power.minus(powerAtRest));
      power = power.times(i1Bar);
      powerAtRest *= 3;
      modulus /= lockingStretch * lockingStretch;
    }
    return energy;
  }
}

package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = Σ 2 μᵢ / αᵢ² (λ̄₁^αᵢ + λ̄₂^αᵢ + λ̄₃^αᵢ − 3) + Σ (J − 1)²ⁱ / di with λ̄ = J^(−1/3) λ, and up
 * to six terms. The constants are Abaqus's, not Ogden's own: the shear modulus is Σ μᵢ.
 */
record Ogden(double[] mu, double[] alpha, VolumetricSeries volumetric) implements StretchEnergy {
  private static final int MAX_TERMS = 6;

  static Ogden of(Constants given) {
    int terms = 1;
    for (int i = 2; i <= MAX_TERMS; i++) {
      terms = given.has("mu" + i) || given.has("alpha" + i) ? i : terms;
    }
    double[] mu = new double[terms];
    double[] alpha = new double[terms];
    for (int i = 0; i < terms; i++) {
      mu[i] = given.number("mu" + (i + 1));
      alpha[i] = given.nonZero("alpha" + (i + 1));
    }
    return new Ogden(mu, alpha, VolumetricSeries.of(given, terms));
  }

  @Override
  public Jet energy(Jet first, Jet second, Jet third) {
    Jet j = first.times(second).times(third);
    Jet energy = volumetric.energy(j);
    for (int i = 0; i < mu.length; i++) {
      Jet sum = first.pow(alpha[i]).plus(second.pow(alpha[i])).plus(third.pow(alpha[i]));
      Jet isochoric = sum.times(j.pow(-alpha[i] / 3));
      energy = energy.plusScaled(2 * mu[i] / (alpha[i] * alpha[i]), isochoric.minus(3));
    }
    return energy;
  }
}

package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = Σ 2 μᵢ / αᵢ² (λ̄₁^αᵢ + λ̄₂^αᵢ + λ̄₃^αᵢ − 3) + Σ (J − 1)²ⁱ / di with λ̄ = J^(−1/3) λ, and up
 * to six terms. The constants are Abaqus's, not Ogden's own: the shear modulus is Σ μᵢ.
 */
record Ogden(OgdenTerms terms, VolumetricSeries volumetric) implements StretchEnergy {
  static Ogden of(Constants given) {
    OgdenTerms terms = OgdenTerms.of(given);
    return new Ogden(terms, VolumetricSeries.of(given, terms.count()));
  }

  @Override
  public Jet energy(Jet first, Jet second, Jet third) {
    Jet j = first.times(second).times(third);
    Jet logFirst = first.log();
    Jet logSecond = second.log();
    Jet logThird = third.log();
    Jet logJ = logFirst.plus(logSecond).plus(logThird);
    return volumetric
        .energy(j)
        .plus(
            terms.energy(
                logFirst.plusScaled(-1.0 / 3, logJ),
                logSecond.plusScaled(-1.0 / 3, logJ),
                logThird.plusScaled(-1.0 / 3, logJ)));
  }
}

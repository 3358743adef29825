package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.io.Numbers;

/**
 * The Ogden-Hill foam: Ψ = Σ 2 μᵢ / αᵢ² (λ₁^αᵢ + λ₂^αᵢ + λ₃^αᵢ − 3 + (J^(−αᵢ βᵢ) − 1) / βᵢ) with βᵢ
 * = νᵢ / (1 − 2 νᵢ), and up to six terms. The constants are those of Abaqus's *HYPERFOAM. An absent
 * νᵢ is 0, and the last part is then its limit, −αᵢ ln J.
 */
record Hyperfoam(OgdenTerms terms, double[] beta) implements StretchEnergy {
  static Hyperfoam of(Constants given) {
    OgdenTerms terms = OgdenTerms.of(given);
    double[] beta = new double[terms.count()];
    for (int i = 0; i < beta.length; i++) {
      double nu = given.assumed("nu" + (i + 1), 0, "Abaqus's default");
      if (nu <= -1 || nu >= 0.5) {
        throw given.error(
            "nu" + (i + 1) + " is " + Numbers.brief(nu) + ", but it must lie between -1 and 0.5");
      }
      beta[i] = nu / (1 - 2 * nu);
    }
    return new Hyperfoam(terms, beta);
  }

  @Override
  public Jet energy(Jet first, Jet second, Jet third) {
    Jet logJ = first.times(second).times(third).log();
    Jet energy = terms.energy(first.log(), second.log(), third.log());
    for (int i = 0; i < beta.length; i++) {
      energy = energy.plusScaled(terms.factor(i), volumetric(i, logJ));
    }
    return energy;
  }

  /** (J^(−α β) − 1) / β, without loss of digits as β goes to 0. */
  private Jet volumetric(int i, Jet logJ) {
    double alpha = terms.alpha()[i];
    double powerLessOne = Math.expm1(-alpha * beta[i] * logJ.value());
    double slope = -alpha * (1 + powerLessOne);
    return logJ.apply(
        beta[i] == 0 ? -alpha * logJ.value() : powerLessOne / beta[i],
        slope,
        -alpha * beta[i] * slope);
  }
}

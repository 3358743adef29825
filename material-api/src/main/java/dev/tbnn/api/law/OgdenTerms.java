package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** The moduli μᵢ and the exponents αᵢ of up to six terms 2 μᵢ / αᵢ² Σ λ^αᵢ. */
record OgdenTerms(double[] mu, double[] alpha, double[] factors) {
  private static final int MAX_TERMS = 6;

  static OgdenTerms of(Constants given) {
    int terms = 1;
    for (int i = 2; i <= MAX_TERMS; i++) {
      terms = given.has("mu" + i) || given.has("alpha" + i) ? i : terms;
    }
    double[] mu = new double[terms];
    double[] alpha = new double[terms];
    double[] factors = new double[terms];
    for (int i = 0; i < terms; i++) {
      mu[i] = given.number("mu" + (i + 1));
      alpha[i] = given.nonZero("alpha" + (i + 1));
      factors[i] = 2 * mu[i] / (alpha[i] * alpha[i]);
    }
    return new OgdenTerms(mu, alpha, factors);
  }

  int count() {
    return mu.length;
  }

  double factor(int i) {
    return factors[i];
  }

  /** The sum of the terms, less its value at rest, from the logarithms of three stretches. */
  Jet energy(Jet first, Jet second, Jet third) {
    return ofOne(first).plus(ofOne(second)).plus(ofOne(third));
  }

  private Jet ofOne(Jet log) {
    double value = 0;
    double slope = 0;
    double curvature = 0;
    for (int i = 0; i < mu.length; i++) {
      double power = Math.exp(alpha[i] * log.value());
      double factor = factor(i);
      value += factor * (power - 1);
      slope += factor * alpha[i] * power;
      curvature += 2 * mu[i] * power;
    }
    return log.apply(value, slope, curvature);
  }
}

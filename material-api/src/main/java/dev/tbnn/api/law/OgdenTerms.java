package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** The moduli μᵢ and the exponents αᵢ of up to six terms 2 μᵢ / αᵢ² Σ λ^αᵢ. */
record OgdenTerms(double[] mu, double[] alpha) {
  private static final int MAX_TERMS = 6;

  static OgdenTerms of(Constants given) {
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
    return new OgdenTerms(mu, alpha);
  }

  int count() {
    return mu.length;
  }

  double factor(int i) {
    return 2 * mu[i] / (alpha[i] * alpha[i]);
  }

  Jet powerSum(int i, Jet first, Jet second, Jet third) {
    return first.pow(alpha[i]).plus(second.pow(alpha[i])).plus(third.pow(alpha[i]));
  }
}

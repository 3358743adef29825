package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * The term a / (2 b) · (exp(b x) − 1) of the laws for tissue. At b = 0 it is its limit, a x / 2.
 */
record Exponential(double modulus, double exponent) {
  /** An absent modulus drops the term. */
  static Exponential of(Constants given, String modulus, String exponent) {
    double a = given.number(modulus, 0);
    return new Exponential(a, a == 0 ? given.number(exponent, 0) : given.number(exponent));
  }

  Jet of(Jet x) {
    double rise = Math.expm1(exponent * x.value());
    double slope = modulus / 2 * (1 + rise);
    return x.apply(
        modulus / 2 * (exponent == 0 ? x.value() : rise / exponent), slope, exponent * slope);
  }
}

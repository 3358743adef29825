package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = Σ cij (Ī₁ − 3)ⁱ (Ī₂ − 3)ʲ + Σ (J − 1)²ⁱ / di up to the order i + j = 6, with the constants as
 * Abaqus defines them. An absent cij is 0.
 */
record Polynomial(double[][] coefficients, VolumetricSeries volumetric) implements InvariantEnergy {
  private static final int MAX_ORDER = 6;

  static Polynomial of(Constants given) {
    int order = 1;
    for (int i = 0; i <= MAX_ORDER; i++) {
      for (int j = 0; i + j <= MAX_ORDER; j++) {
        order = given.has("c" + i + j) || given.has("d" + (i + j)) ? Math.max(order, i + j) : order;
      }
    }
    double[][] coefficients = new double[order + 1][order + 1];
    for (int sum = 1; sum <= order; sum++) {
      for (int j = 0; j <= sum; j++) {
        coefficients[sum - j][j] = given.number("c" + (sum - j) + j, 0);
      }
    }
    return new Polynomial(coefficients, VolumetricSeries.of(given, order));
  }

  /** By Horner's rule in both invariants. */
  @Override
  public Jet energy(Invariants c) {
    Jet first = c.isochoricI1().minus(3);
    Jet second = c.isochoricI2().minus(3);
    Jet zero = first.times(0);
    Jet sum = zero;
    int order = coefficients.length - 1;
    for (int i = order; i >= 0; i--) {
      Jet row = zero;
      for (int j = order - i; j >= 0; j--) {
        row = row.times(second).plus(coefficients[i][j]);
      }
      sum = sum.times(first).plus(row);
    }
    return sum.plus(volumetric.energy(c.j()));
  }
}

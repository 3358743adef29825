package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = θ₁ (Ī₁ − 3) + θ₂ (Ī₁⁴ − 81) + θ₃ (√Ī₂ − √3) + θ₄ (J − 1)². The paper's printed stress is not
 * the derivative of this energy, and the energy is what counts. The bare name keeps its ratios, in
 * MPa.
 */
record Carroll(double theta1, double theta2, double theta3, double theta4)
    implements InvariantEnergy {
  static Carroll of(Constants given) {
    given.varyPaperUnlessAny("theta1", "theta2", "theta3");
    return new Carroll(
        given.number("theta1", 0),
        given.number("theta2", 0),
        given.number("theta3", 0),
        given.halfBulkModulus("theta4"));
  }

  @Override
  public Jet energy(Invariants c) {
    Jet first = c.isochoricI1();
    return first
        .minus(3)
        .times(theta1)
        .plusScaled(theta2, first.squared().squared().minus(81))
        .plusScaled(theta3, c.isochoricI2().sqrt().minus(Math.sqrt(3)))
        .plusScaled(theta4, c.j().minus(1).squared());
  }
}

package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = θ₁ (Ī₁ − 3) + θ₂ (Ī₁⁴ − 81) + θ₃ (√Ī₂ − √3) + θ₄ (J − 1)². The paper's printed stress is not
 * the derivative of this energy, and the energy is what counts. The defaults keep its ratios, in
 * MPa.
 */
record Carroll(double theta1, double theta2, double theta3, double theta4)
    implements InvariantEnergy {
  static Carroll of(Constants given) {
    return new Carroll(
        given.number("theta1", 0.15109387),
        given.number("theta2", 3.028e-7),
        given.number("theta3", 0.0683307),
        given.positive("theta4", 500));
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

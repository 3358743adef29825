package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = c10 (Ī₁ − 3) + c01 (Ī₂ − 3) + (J − 1)² / d1, with the constants as Abaqus defines them. The
 * bare name has the paper's θ₁, θ₂ and 1 / θ₃, which it prints in mixed units, taken in one.
 */
record MooneyRivlin(double c10, double c01, double d1) implements InvariantEnergy {
  static MooneyRivlin of(Constants given) {
    given.varyPaperUnlessAny("c10", "c01");
    return new MooneyRivlin(
        given.number("c10", 0), given.number("c01", 0), given.compressibility("d1"));
  }

  @Override
  public Jet energy(Invariants c) {
    return c.isochoricI1()
        .minus(3)
        .times(c10)
        .plusScaled(c01, c.isochoricI2().minus(3))
        .plusScaled(1 / d1, c.j().minus(1).squared());
  }
}

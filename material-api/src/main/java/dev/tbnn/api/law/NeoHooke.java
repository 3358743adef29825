package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** Ψ = c10 (Ī₁ − 3) + (J − 1)² / d1, with the constants as Abaqus defines them. */
record NeoHooke(double c10, double d1) implements InvariantEnergy {
  static NeoHooke of(Constants given) {
    return new NeoHooke(given.positive("c10"), given.compressibility("d1"));
  }

  @Override
  public Jet energy(Invariants c) {
    return c.isochoricI1().minus(3).times(c10).plus(c.j().minus(1).squared().dividedBy(d1));
  }
}

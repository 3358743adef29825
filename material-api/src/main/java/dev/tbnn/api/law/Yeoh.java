package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** Ψ = Σ ci0 (Ī₁ − 3)ⁱ + Σ (J − 1)²ⁱ / di for i = 1 to 3, with the constants as in Abaqus. */
record Yeoh(double c10, double c20, double c30, VolumetricSeries volumetric)
    implements InvariantEnergy {
  static Yeoh of(Constants given) {
    return new Yeoh(
        given.positive("c10"),
        given.number("c20", 0),
        given.number("c30", 0),
        VolumetricSeries.of(given, 3));
  }

  @Override
  public Jet energy(Invariants c) {
    Jet x = c.isochoricI1().minus(3);
    return x.times(c30).plus(c20).times(x).plus(c10).times(x).plus(volumetric.energy(c.j()));
  }
}

package dev.tbnn.api.law;

import dev.tbnn.api.Direction;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.io.Numbers;
import java.util.List;

/**
 * Ψ = c10 (Ī₁ − 3) + Σ k1 / (2 k2) (exp(k2 ⟨E⟩²) − 1) + ((J² − 1) / 2 − ln J) / d, with E = κ (Ī₁ −
 * 3) + (1 − 3 κ) (Ī₄ − 1), as Abaqus defines it. There is one family of fibres along axis 1, or
 * with an angle two, at ± that from axis 1 towards axis 2.
 */
record GasserOgdenHolzapfel(
    double c10, Exponential fibre, double kappa, List<Direction> families, double d)
    implements InvariantEnergy {
  static GasserOgdenHolzapfel of(Constants given) {
    double kappa = given.number("kappa", 0);
    if (kappa < 0 || kappa > 0.33334) {
      throw given.error("kappa is " + Numbers.brief(kappa) + ", but it must be 0 to 1/3");
    }
    List<Direction> families =
        given.has("angle")
            ? List.of(
                Direction.inPlane(given.number("angle")), Direction.inPlane(-given.number("angle")))
            : List.of(Direction.AXIS_1);
    return new GasserOgdenHolzapfel(
        given.positive("c10"),
        Exponential.of(given, "k1", "k2"),
        kappa,
        families,
        given.compressibility(given.spelling("d", "d1")));
  }

  @Override
  public Symmetry symmetry() {
    return families.size() == 1 ? Symmetry.TRANSVERSE : Symmetry.ORTHOTROPIC;
  }

  @Override
  public Jet energy(Invariants c) {
    Jet matrix = c.isochoricI1().minus(3);
    Jet energy = VolumetricSeries.logarithmic(c, d).plusScaled(c10, matrix);
    for (int i = 0; i < families.size(); i++) {
      Jet strain =
          matrix.times(kappa).plusScaled(1 - 3 * kappa, c.isochoricI4(families.get(i)).minus(1));
      energy = energy.plus(fibre.of(strain.positivePart().squared()));
    }
    return energy;
  }
}

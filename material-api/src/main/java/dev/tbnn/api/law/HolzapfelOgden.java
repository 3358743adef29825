package dev.tbnn.api.law;

import dev.tbnn.api.Direction;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.io.Numbers;

/**
 * The law for myocardium of Holzapfel and Ogden (2009), on isochoric invariants. With X(a, b, x) =
 * a / (2 b) (exp(b x) − 1):
 *
 * <pre>
 * Ψ = X(a, b, Ī₁ − 3) + X(af, bf, ⟨Ī₄f − 1⟩²) + X(as, bs, ⟨Ī₄s − 1⟩²) + X(afs, bfs, Ī₈fs²)
 *     + ((J² − 1) / 2 − ln J) / d
 * </pre>
 *
 * The fibre lies along axis 1, and the sheet along axis 2, or along 3 with {@code sheet=3}.
 */
record HolzapfelOgden(
    Exponential matrix,
    Exponential fibre,
    Exponential across,
    Exponential shear,
    Direction sheet,
    double d)
    implements InvariantEnergy {
  static HolzapfelOgden of(Constants given) {
    given.positive("a");
    double sheet = given.number("sheet", 2);
    if (sheet != 2 && sheet != 3) {
      throw given.error("sheet is " + Numbers.brief(sheet) + ", but it must be the axis 2 or 3");
    }
    return new HolzapfelOgden(
        Exponential.of(given, "a", "b"),
        Exponential.of(given, "af", "bf"),
        Exponential.of(given, "as", "bs"),
        Exponential.of(given, "afs", "bfs"),
        Direction.axis((int) sheet),
        given.compressibility(given.spelling("d", "d1")));
  }

  @Override
  public Symmetry symmetry() {
    return across.modulus() == 0 && shear.modulus() == 0
        ? Symmetry.TRANSVERSE
        : Symmetry.ORTHOTROPIC;
  }

  @Override
  public Jet energy(Invariants c) {
    return VolumetricSeries.logarithmic(c, d)
        .plus(matrix.of(c.isochoricI1().minus(3)))
        .plus(fibre.of(c.isochoricI4(Direction.AXIS_1).minus(1).positivePart().squared()))
        .plus(across.of(c.isochoricI4(sheet).minus(1).positivePart().squared()))
        .plus(shear.of(c.isochoricI8(Direction.AXIS_1, sheet).squared()));
  }
}

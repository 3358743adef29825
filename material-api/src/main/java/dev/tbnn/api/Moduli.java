package dev.tbnn.api;

/**
 * The moduli of an isotropic material at small strain.
 *
 * @param shear the shear modulus μ
 * @param bulk the bulk modulus K
 */
public record Moduli(double shear, double bulk) {
  /** Poisson's ratio. */
  public double poisson() {
    return (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear);
  }

  /** Young's modulus. */
  public double young() {
    return 9 * bulk * shear / (3 * bulk + shear);
  }
}

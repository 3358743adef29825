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

  /** Whether Poisson's ratio is over 0.49, where fully integrated elements lock. */
  public boolean isNearlyIncompressible() {
    return poisson() > 0.49;
  }

  /** Young's modulus. */
  public double young() {
    return 9 * bulk * shear / (3 * bulk + shear);
  }
}

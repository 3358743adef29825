package dev.tbnn.api;

/**
 * The moduli of an isotropic material at small strain.
 *
 * @param shear the shear modulus μ
 * @param bulk the bulk modulus K
 */
public record Moduli(double shear, double bulk) {
  /** K / μ where neither the data nor the user give K: nearly incompressible. */
  public static final double DEFAULT_BULK_OVER_SHEAR = 5000;

  /** Below this Poisson's ratio a material counts as a foam, whose shape and volume are coupled. */
  public static final double FOAM_BELOW = 0.45;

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

package dev.tbnn.model.definition;

/** The functions of C through which the features are differentiated. */
public enum Argument {
  /** Ī₁ = Σ λ̄². */
  I1_BAR,
  /** Ī₂ = Σ λ̄⁻². */
  I2_BAR,
  /** ln J. */
  LOG_J;

  /** Its derivative by one of the principal logarithmic strains. */
  public double slope(double[] strains, int axis) {
    if (this == LOG_J) {
      return 1;
    }
    double order = this == I1_BAR ? 2 : -2;
    double mean = (strains[0] + strains[1] + strains[2]) / 3;
    double slope = 0;
    for (int a = 0; a < 3; a++) {
      slope += order * Math.expm1(order * (strains[a] - mean)) * (a == axis ? 2 : -1) / 3;
    }
    return slope;
  }
}

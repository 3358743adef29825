package dev.tbnn.api;

/** An immutable answer. */
public final class Result extends Measures {
  Result() {}

  /** The six entries of S, in a new array. */
  public double[] secondPiolaStress() {
    return secondPiolaStress(new double[6]);
  }

  /** The six entries of σ, in a new array. */
  public double[] cauchyStress() {
    return cauchyStress(new double[6]);
  }

  /** The 36 entries of ∂S/∂E, in a new array. */
  public double[] materialTangent() {
    return materialTangent(new double[36]);
  }
}

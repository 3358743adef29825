package dev.tbnn.training;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.internal.PushForward;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;

/**
 * One state of the data. Both tensors have the order 11, 22, 33, 12, 13, 23.
 *
 * @param rightCauchyGreen C
 * @param stress the second Piola-Kirchhoff stress S
 */
public record DataPoint(double[] rightCauchyGreen, double[] stress) {
  /**
   * Copies and checks the tensors.
   *
   * @throws IllegalArgumentException if C is no valid state or S is not six finite numbers
   */
  public DataPoint {
    rightCauchyGreen = rightCauchyGreen.clone();
    stress = stress.clone();
    Status status = Deformation.ofRightCauchyGreen(rightCauchyGreen).status();
    if (status != Status.OK) {
      throw new IllegalArgumentException(status.description());
    }
    if (stress.length != 6 || !Vectors.isFinite(stress)) {
      throw new IllegalArgumentException("the stress is not six finite numbers");
    }
  }

  /** From F and S. */
  public static DataPoint ofSecondPiola(Deformation f, double[] stress) {
    return new DataPoint(f.rightCauchyGreen(new double[6]), stress);
  }

  /** From F and the nine entries of P, row by row. S is the symmetric part of F⁻¹ P. */
  public static DataPoint ofFirstPiola(Deformation f, double[] stress) {
    double[] s = Tensors.multiply(Tensors.inverse(f.toArray()), stress);
    return ofSecondPiola(
        f,
        new double[] {s[0], s[4], s[8], (s[1] + s[3]) / 2, (s[2] + s[6]) / 2, (s[5] + s[7]) / 2});
  }

  /** From F and the six entries of the Cauchy stress. */
  public static DataPoint ofCauchy(Deformation f, double[] stress) {
    return ofSecondPiola(
        f,
        PushForward.stress(Tensors.inverse(f.toArray()), stress, f.determinant(), new double[6]));
  }

  /**
   * ‖S C − C S‖ / (‖dev S‖ ‖dev C‖). It is 0 if the stress shares the axes of C, as in any
   * isotropic material, and about 1 if their axes are unrelated. Near rest, where axes mean little,
   * it fades.
   */
  public double anisotropy() {
    double[] c = Tensors.makeDeviatoric(rightCauchyGreen.clone());
    double[] s = Tensors.makeDeviatoric(stress.clone());
    double[] product = Tensors.multiply(Tensors.full(s), Tensors.full(c));
    double commutator = Vectors.squaredNorm(Vectors.plus(product, -1, Tensors.transpose(product)));
    double size = Tensors.contract(s, s) + 1e-12 * Tensors.contract(stress, stress);
    return commutator == 0 ? 0 : Math.sqrt(commutator / (size * (Tensors.contract(c, c) + 1e-3)));
  }

  /** I₁, I₂ and J. */
  public double[] invariants() {
    InvariantFrame frame = new InvariantFrame(InvariantFrame.Kind.PRINCIPAL).at(deformation());
    return new double[] {frame.value(0), frame.value(1), Math.sqrt(frame.value(2))};
  }

  /** The pure stretch √C. */
  public Deformation deformation() {
    return Deformation.ofRightCauchyGreen(rightCauchyGreen);
  }
}

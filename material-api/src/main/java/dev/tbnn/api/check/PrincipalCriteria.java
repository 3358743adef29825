package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.math.Spectrum;
import java.util.Arrays;

/** The criteria for an isotropic material, from its response in the principal axes. */
final class PrincipalCriteria implements Criteria {
  private final Evaluator evaluator;
  private final Response response = new Response();
  private final double[] stretches = new double[3];

  PrincipalCriteria(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Override
  public PrincipalCriteria at(Deformation f) {
    Spectrum spectrum = new Spectrum().of(f.rightCauchyGreen(new double[6]));
    Arrays.setAll(stretches, i -> Math.sqrt(spectrum.value(i)));
    evaluator.evaluate(Deformation.ofStretches(stretches[0], stretches[1], stretches[2]), response);
    return this;
  }

  @Override
  public boolean inDomain() {
    return response.inDomain();
  }

  /** Drucker's criterion: dτ : dε > 0, so ∂τᵢ/∂ln λⱼ is positive definite. By Cholesky's pivots. */
  @Override
  public boolean isDruckerStable() {
    if (response.status() != Status.OK) {
      return false;
    }
    double[] m = new double[9];
    for (int k = 0; k < 9; k++) {
      double product = stretches[k / 3] * stretches[k % 3];
      m[k] =
          product
              * (product * normal(k / 3, k % 3) + (k % 4 == 0 ? 2 * response.stress(k / 3) : 0));
    }
    double second = m[4] - m[1] * m[1] / m[0];
    double coupling = m[5] - m[1] * m[2] / m[0];
    return m[0] > 0 && second > 0 && m[8] - m[2] * m[2] / m[0] - coupling * coupling / second > 0;
  }

  /**
   * Strong ellipticity: (a ⊗ n) : ∂P/∂F : (a ⊗ n) > 0 for all a and n. No direction is sampled. The
   * worst case has |aᵢ| = |nᵢ|, which leaves four 3 × 3 matrices that must be copositive
   * (Dacorogna, Discrete Contin. Dyn. Syst. B 1 (2001) 257).
   */
  @Override
  public boolean isStronglyElliptic() {
    if (response.status() != Status.OK) {
      return false;
    }
    double[] axial = new double[3];
    Arrays.setAll(axial, i -> response.stress(i) + stretches[i] * stretches[i] * normal(i, i));
    double[] shear = new double[3];
    double[] coupling = new double[3];
    for (int k = 0; k < 3; k++) {
      int i = (k + 1) % 3;
      int j = (k + 2) % 3;
      double modulus = response.tangent(5 - k, 5 - k);
      double size = Math.sqrt(axial[i]) * Math.sqrt(axial[j]);
      shear[k] = (response.stress(j) + stretches[i] * stretches[i] * modulus) / size;
      coupling[k] = stretches[i] * stretches[j] * (normal(i, j) + modulus) / size;
    }
    boolean elliptic = shear[0] > 0 && shear[1] > 0 && shear[2] > 0;
    for (int signs : new int[] {0, 3, 5, 6}) {
      double[] margin = new double[3];
      Arrays.setAll(
          margin, k -> 1 + shear[k] + ((signs >> k & 1) == 0 ? coupling[k] : -coupling[k]));
      elliptic &=
          margin[0] > 0
              && margin[1] > 0
              && margin[2] > 0
              && margin[0]
                      + margin[1]
                      + margin[2]
                      + Math.sqrt(2 * margin[0] * margin[1] * margin[2])
                  > 2;
    }
    return elliptic;
  }

  private double normal(int i, int j) {
    return (response.tangent(i, j) + response.tangent(j, i)) / 2;
  }
}

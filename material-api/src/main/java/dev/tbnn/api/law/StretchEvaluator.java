package dev.tbnn.api.law;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Tensors;
import java.util.Arrays;

/**
 * Stress and tangent of a {@link StretchEnergy}, in the eigenvectors nₐ of C. With eigenvalues cₐ,
 * Mₐ = nₐ ⊗ nₐ and Nₐ_b = sym(nₐ ⊗ n_b):
 *
 * <pre>
 * S = Σ Sₐ Mₐ,  Sₐ = 2 ∂Ψ/∂cₐ
 * ∂S/∂E = Σ 4 ∂²Ψ/∂cₐ∂c_b Mₐ ⊗ M_b + Σ over pairs 4 (Sₐ − S_b) / (cₐ − c_b) Nₐ_b ⊗ Nₐ_b
 * </pre>
 */
final class StretchEvaluator extends Evaluator {
  /**
   * Below this relative gap the quotient's limit, whose error is the gap squared, is the better.
   */
  private static final double REPEATED = 1e-5;

  private final StretchEnergy law;
  private final JetPool pool = new JetPool();
  private final Spectrum spectrum = new Spectrum();
  private final double[] rightCauchyGreen = new double[6];
  private final double[][] dyads = new double[6][6];

  StretchEvaluator(StretchEnergy law) {
    this.law = law;
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    pool.reset();
    spectrum.of(f.rightCauchyGreen(rightCauchyGreen));
    Jet energy = law.energy(stretch(0), stretch(1), stretch(2));
    for (int m = 0; m < 36; m++) {
      dyads[m / 6][m % 6] = spectrum.dyad(Tensors.row(m / 6), Tensors.column(m / 6), m % 6);
    }
    out.setEnergy(energy.value());
    Arrays.fill(out.stress(), 0);
    for (int m = 0; m < 18; m++) {
      out.stress()[m % 6] += 2 * energy.derivative(m / 6) * dyads[m / 6][m % 6];
    }
    if (tangent) {
      Arrays.fill(out.tangent(), 0);
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          addProduct(4 * energy.derivative(a, b), dyads[a], dyads[b], out.tangent());
        }
        double shear = 8 * quotient(energy, Tensors.row(a + 3), Tensors.column(a + 3));
        addProduct(shear, dyads[a + 3], dyads[a + 3], out.tangent());
      }
    }
    return Status.OK;
  }

  @Override
  protected boolean isIsotropic() {
    return true;
  }

  private Jet stretch(int a) {
    return pool.variable(a, spectrum.value(a)).sqrt();
  }

  private double quotient(Jet energy, int a, int b) {
    double gap = spectrum.value(a) - spectrum.value(b);
    if (Math.abs(gap) > REPEATED * spectrum.value(a)) {
      return (energy.derivative(a) - energy.derivative(b)) / gap;
    }
    return (energy.derivative(a, a) + energy.derivative(b, b)) / 2 - energy.derivative(a, b);
  }

  private static void addProduct(double factor, double[] left, double[] right, double[] out) {
    for (int m = 0; m < 36; m++) {
      out[m] += factor * left[m / 6] * right[m % 6];
    }
  }
}

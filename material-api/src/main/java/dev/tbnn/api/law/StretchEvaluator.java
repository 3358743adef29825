package dev.tbnn.api.law;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Tensors;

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
  private final double[] entries = new double[9];

  /** The eigenvectors, or their images under F, one after the other. */
  private final double[] vectors = new double[9];

  /** The three Mₐ and the three Nₐ_b. */
  private final double[] dyads = new double[36];

  StretchEvaluator(StretchEnergy law) {
    this.law = law;
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    spectrum.of(f.rightCauchyGreen(rightCauchyGreen));
    for (int k = 0; k < 9; k++) {
      vectors[k] = spectrum.vector(0, k);
    }
    return respond(1, tangent, out);
  }

  /** The same sums on F nₐ are the push-forward. */
  @Override
  protected Status computeSpatial(Deformation f, Output out) {
    spectrum.of(f.rightCauchyGreen(rightCauchyGreen));
    f.toArray(entries);
    for (int a = 0; a < 3; a++) {
      for (int i = 0; i < 3; i++) {
        vectors[3 * a + i] =
            entries[3 * i] * spectrum.vector(a, 0)
                + entries[3 * i + 1] * spectrum.vector(a, 1)
                + entries[3 * i + 2] * spectrum.vector(a, 2);
      }
    }
    return respond(1 / f.determinant(), true, out);
  }

  private Status respond(double factor, boolean tangent, Output out) {
    pool.reset();
    Jet energy = law.energy(stretch(0), stretch(1), stretch(2));
    out.setEnergy(energy.value());
    for (int pair = 0; pair < 6; pair++) {
      setDyad(6 * pair, 3 * Tensors.row(pair), 3 * Tensors.column(pair));
    }
    for (int i = 0; i < 6; i++) {
      out.stress()[i] =
          2
              * factor
              * (energy.derivative(0) * dyads[i]
                  + energy.derivative(1) * dyads[6 + i]
                  + energy.derivative(2) * dyads[12 + i]);
    }
    if (tangent) {
      writeTangent(4 * factor, energy, out.tangent());
    }
    return Status.OK;
  }

  private void setDyad(int at, int a, int b) {
    double[] v = vectors;
    dyads[at] = v[a] * v[b];
    dyads[at + 1] = v[a + 1] * v[b + 1];
    dyads[at + 2] = v[a + 2] * v[b + 2];
    dyads[at + 3] = (v[a] * v[b + 1] + v[b] * v[a + 1]) / 2;
    dyads[at + 4] = (v[a] * v[b + 2] + v[b] * v[a + 2]) / 2;
    dyads[at + 5] = (v[a + 1] * v[b + 2] + v[b + 1] * v[a + 2]) / 2;
  }

  private void writeTangent(double factor, Jet energy, double[] out) {
    double shear12 = 2 * factor * quotient(energy, 0, 1);
    double shear13 = 2 * factor * quotient(energy, 0, 2);
    double shear23 = 2 * factor * quotient(energy, 1, 2);
    for (int i = 0; i < 6; i++) {
      double first = factor * row(energy, 0, i);
      double second = factor * row(energy, 1, i);
      double third = factor * row(energy, 2, i);
      double n12 = shear12 * dyads[18 + i];
      double n13 = shear13 * dyads[24 + i];
      double n23 = shear23 * dyads[30 + i];
      for (int j = 0; j < 6; j++) {
        out[6 * i + j] =
            (first * dyads[j] + second * dyads[6 + j] + third * dyads[12 + j])
                + (n12 * dyads[18 + j] + n13 * dyads[24 + j] + n23 * dyads[30 + j]);
      }
    }
  }

  private double row(Jet energy, int a, int i) {
    return energy.derivative(a, 0) * dyads[i]
        + energy.derivative(a, 1) * dyads[6 + i]
        + energy.derivative(a, 2) * dyads[12 + i];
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
}

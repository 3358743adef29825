package dev.tbnn.api.law;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.internal.PrincipalResponse;
import dev.tbnn.api.internal.PushForward;
import java.util.ArrayList;
import java.util.List;

/** Stress and tangent of an {@link InvariantEnergy}. */
final class InvariantEvaluator extends Evaluator {
  private static final int MOST = Invariants.MOST;

  private final InvariantEnergy law;

  private final Invariants invariants =
      new Invariants(new JetPool(), new InvariantFrame(InvariantFrame.Kind.PRINCIPAL));
  private final double[] gradient = new double[MOST];
  private final double[][] hessian = new double[MOST][MOST];
  private final PrincipalResponse isotropic = new PrincipalResponse();
  private final double[] entries = new double[9];

  /** The energy and its derivatives by I₁, I₂ and I₃, as {@link PrincipalResponse} takes them. */
  private final double[] terms = new double[10];

  /** Each pair of the invariants is in one of these. */
  private int[][] triples = {{0, 1, 2}};

  private int covered = 3;

  InvariantEvaluator(InvariantEnergy law) {
    this.law = law;
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    return compute(f, tangent, false, out);
  }

  @Override
  protected Status computeSpatial(Deformation f, Output out) {
    return compute(f, true, true, out);
  }

  private Status compute(Deformation f, boolean tangent, boolean spatial, Output out) {
    invariants.moveTo(f);
    invariants.seed(triples[0]);
    if (!law.admits(invariants)) {
      return Status.BEYOND_LIMIT;
    }
    out.setEnergy(differentiate());
    f.toArray(entries);
    if (spatial && covered == 3) {
      isotropic.spatial(entries, 0, f.determinant(), terms, 0, 1);
    } else {
      isotropic.material(entries, 0, terms, 0, 1);
    }
    isotropic.write(out.stress(), out.tangent(), 0);
    for (int a = 3; a < covered; a++) {
      addDirection(a, tangent, out);
    }
    if (spatial && covered > 3) {
      PushForward.inPlace(entries, 1 / f.determinant(), out.stress(), out.tangent(), 0);
    }
    return Status.OK;
  }

  /** Returns the energy. */
  private double differentiate() {
    double value = 0;
    for (int t = 0; t < triples.length; t++) {
      int[] triple = triples[t];
      invariants.seed(triple);
      Jet energy = law.energy(invariants);
      value = energy.value();
      for (int k = 0; k < 3 && t == 0; k++) {
        terms[1 + k] = energy.derivative(k);
        terms[4 + k] = energy.derivative(k, k);
        terms[7 + k] = energy.derivative(k / 2, 1 + (k + 1) / 2);
      }
      for (int a = 0; a < 3 && t > 0; a++) {
        gradient[triple[a]] = energy.derivative(a);
        for (int b = 0; b < 3; b++) {
          hessian[triple[a]][triple[b]] = energy.derivative(a, b);
        }
      }
      if (invariants.count() > covered) {
        coverPairs();
      }
    }
    return value;
  }

  /** Adds triples for the invariants that the energy has newly asked for. */
  private void coverPairs() {
    List<int[]> all = new ArrayList<>(List.of(triples));
    for (; covered < invariants.count(); covered++) {
      for (int a = 0; a < covered; a += 2) {
        all.add(new int[] {a, (a + 1) % covered, covered});
      }
    }
    triples = all.toArray(int[][]::new);
  }

  /**
   * An invariant of a direction is linear in C. This adds its stress, and its products with itself
   * and the earlier ones.
   */
  private void addDirection(int a, boolean tangent, Output out) {
    for (int i = 0; i < 6; i++) {
      out.stress()[i] += 2 * gradient[a] * invariants.gradient(a, i);
      double mixed = 2 * hessian[a][a] * invariants.gradient(a, i);
      for (int b = 0; b < a; b++) {
        mixed += 4 * hessian[a][b] * invariants.gradient(b, i);
      }
      for (int j = 0; j < 6 && tangent; j++) {
        out.tangent()[6 * i + j] += mixed * invariants.gradient(a, j);
        out.tangent()[6 * j + i] += mixed * invariants.gradient(a, j);
      }
    }
  }
}

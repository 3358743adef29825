package dev.tbnn.api.law;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;

/** Stress and tangent of an {@link InvariantEnergy}. */
final class InvariantEvaluator extends Evaluator {
  private final InvariantEnergy law;
  private final JetPool pool = new JetPool();
  private final InvariantFrame frame = new InvariantFrame(InvariantFrame.Kind.PRINCIPAL);
  private final Invariants invariants = new Invariants(pool, frame);
  private final double[] gradient = new double[3];
  private final double[] hessian = new double[9];

  InvariantEvaluator(InvariantEnergy law) {
    this.law = law;
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    pool.reset();
    frame.at(f);
    if (!law.admits(invariants)) {
      return Status.BEYOND_LIMIT;
    }
    Jet energy = law.energy(invariants);
    for (int a = 0; a < 3; a++) {
      gradient[a] = energy.derivative(a);
      for (int b = 0; b < 3; b++) {
        hessian[3 * a + b] = energy.derivative(a, b);
      }
    }
    out.setEnergy(energy.value());
    frame.stress(gradient, out.stress());
    if (tangent) {
      frame.tangent(gradient, hessian, out.tangent());
    }
    return Status.OK;
  }
}

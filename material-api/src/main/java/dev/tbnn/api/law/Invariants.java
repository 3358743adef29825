package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;

/** The invariants of C, as the arguments of an {@link InvariantEnergy}. */
public final class Invariants {
  private final JetPool pool;
  private final InvariantFrame frame;

  Invariants(JetPool pool, InvariantFrame frame) {
    this.pool = pool;
    this.frame = frame;
  }

  /** I₁ = tr C. */
  public Jet i1() {
    return pool.variable(0, frame.value(0));
  }

  /** I₂ = tr cof C. */
  public Jet i2() {
    return pool.variable(1, frame.value(1));
  }

  /** I₃ = det C. */
  public Jet i3() {
    return pool.variable(2, frame.value(2));
  }

  /** J = det F. */
  public Jet j() {
    return i3().sqrt();
  }

  /** Ī₁ = J^(−2/3) I₁. */
  public Jet isochoricI1() {
    return i1().times(i3().pow(-1.0 / 3));
  }

  /** Ī₂ = J^(−4/3) I₂. */
  public Jet isochoricI2() {
    return i2().times(i3().pow(-2.0 / 3));
  }
}

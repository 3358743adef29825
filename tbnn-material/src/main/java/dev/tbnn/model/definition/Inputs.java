package dev.tbnn.model.definition;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.InvariantFrame;

/** The invariants that a network takes, as functions of an {@link InvariantFrame}'s. */
public enum Inputs {
  /** I₁, I₂, I₃. */
  PRINCIPAL,
  /** K₁ = tr C, K₂ = ‖dev C‖, K₃ = det(dev C / K₂). The last two have a kink at dev C = 0. */
  CRISCIONE,
  /** tr C, ‖dev C‖², det dev C. */
  SMOOTH_DEVIATORIC;

  InvariantFrame.Kind frame() {
    return this == PRINCIPAL ? InvariantFrame.Kind.PRINCIPAL : InvariantFrame.Kind.DEVIATORIC;
  }

  void write(Jet[] frame, Jet[] out) {
    out[0] = frame[0];
    out[1] =
        switch (this) {
          case PRINCIPAL -> frame[1];
          case CRISCIONE -> frame[1].times(2).sqrt();
          case SMOOTH_DEVIATORIC -> frame[1].times(2);
        };
    out[2] = this == CRISCIONE ? frame[2].dividedBy(out[1].squared().times(out[1])) : frame[2];
  }
}

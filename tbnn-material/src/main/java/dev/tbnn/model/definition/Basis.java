package dev.tbnn.model.definition;

import dev.tbnn.api.autodiff.Jet;

/**
 * Three tensors, each written in the gradients G₁, G₂, G₃ of an {@link InvariantFrame}'s
 * invariants. Below, B = dev C, K₂ = ‖B‖, A = B / K₂, and T = A² − I / 3 − tr(A³) A.
 */
public enum Basis {
  /** The gradients themselves: the basis of a potential. */
  GRADIENTS {
    @Override
    void convert(Jet[] c, Jet[] x) {}
  },

  /** I, C, C². */
  POWERS {
    @Override
    void convert(Jet[] c, Jet[] x) {
      polynomial(c, x, 0);
    }
  },

  /** I, I₁ I − C, C⁻¹. */
  MONOTONE {
    @Override
    void convert(Jet[] c, Jet[] x) {
      c[2] = c[2].dividedBy(x[2]);
    }
  },

  /** C, C², C³. */
  ST_VENANT_C {
    @Override
    void convert(Jet[] c, Jet[] x) {
      polynomial(c, x, 0);
      timesShiftedC(c, x, 0);
    }
  },

  /** E, E², E³, where 2 E = C − I. */
  ST_VENANT_E {
    @Override
    void convert(Jet[] c, Jet[] x) {
      for (int a = 0; a < 3; a++) {
        c[a] = c[a].dividedBy(2 << a);
      }
      polynomial(c, x, 1);
      timesShiftedC(c, x, 1);
    }
  },

  /** I, K₂ A, K₂² T: Criscione's I, A, T with the factors that make them continuous at B = 0. */
  CRISCIONE {
    @Override
    void convert(Jet[] c, Jet[] x) {
      if (!isSpherical(x)) {
        c[1] = c[1].plusScaled(-1.5, c[2].times(x[2]).dividedBy(x[1]));
      }
    }
  },

  /** I, B, dev C⁻¹ − (C⁻¹ : A) A. By Cayley-Hamilton the last is K₂² T / I₃. */
  ORTHOGONAL_INVERSE {
    @Override
    void convert(Jet[] c, Jet[] x) {
      Jet mean = x[0].dividedBy(3);
      c[2] = c[2].dividedBy(mean.squared().minus(x[1]).times(mean).plus(x[2]));
      CRISCIONE.convert(c, x);
    }
  },

  /** I, B, ‖B‖² dev C² − (C² : B) B. The last is 2 J₂ dev B² − 3 J₃ B. */
  ORTHOGONAL_SQUARE {
    @Override
    void convert(Jet[] c, Jet[] x) {
      c[1] = c[1].plusScaled(-3, c[2].times(x[2]));
      c[2] = c[2].times(x[1]).times(2);
    }
  };

  /**
   * Turns coefficients of this basis into coefficients of the gradients, in place.
   *
   * @param x the frame's invariants
   */
  abstract void convert(Jet[] c, Jet[] x);

  /**
   * Whether the deviatoric frame is at B = 0, where the limits are taken. Up to this bound, all
   * that the limits drop is below 1e-20 of what they keep; beyond it, no power of K₂ overflows.
   */
  static boolean isSpherical(Jet[] x) {
    return x[1].value() < 1e-40;
  }

  /** c₀ I + c₁ X + c₂ X² for X = C − shift · I, by Horner's rule. */
  private static void polynomial(Jet[] c, Jet[] x, double shift) {
    Jet constant = c[0];
    c[0] = c[1].plus(c[2].times(x[0].minus(shift)));
    c[1] = c[2].times(-1);
    c[2] = c[2].times(0);
    timesShiftedC(c, x, shift);
    c[0] = c[0].plus(constant);
  }

  /** Multiplies by C − shift · I, using C G₁ = I₁ I − G₂, C G₂ = I₂ I − G₃ and C G₃ = I₃ I. */
  private static void timesShiftedC(Jet[] c, Jet[] x, double shift) {
    Jet first = c[0].times(x[0].minus(shift)).plus(c[1].times(x[1])).plus(c[2].times(x[2]));
    c[2] = c[2].times(-shift).minus(c[1]);
    c[1] = c[1].times(-shift).minus(c[0]);
    c[0] = first;
  }
}

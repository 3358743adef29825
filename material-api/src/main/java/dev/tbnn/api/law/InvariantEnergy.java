package dev.tbnn.api.law;

import dev.tbnn.api.Symmetry;
import dev.tbnn.api.autodiff.Jet;

/** A strain energy written in the invariants of C. {@link Laws#of} makes a material of it. */
public interface InvariantEnergy {
  /** The energy per reference volume. */
  Jet energy(Invariants c);

  /** Whether the energy is defined at this state. */
  default boolean admits(Invariants c) {
    return true;
  }

  /** The symmetry that its directions leave. */
  default Symmetry symmetry() {
    return Symmetry.ISOTROPIC;
  }
}

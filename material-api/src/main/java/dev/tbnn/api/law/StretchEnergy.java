package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** A strain energy written in the principal stretches. {@link Laws#of} makes a material of it. */
public interface StretchEnergy {
  /** The energy per reference volume. It must not depend on the order of the stretches. */
  Jet energy(Jet first, Jet second, Jet third);
}

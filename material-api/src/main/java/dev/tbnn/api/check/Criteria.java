package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;

/** The two criteria of stability, at one state after another. */
interface Criteria {
  /** Moves to a state. If that fails, neither criterion holds. */
  Criteria at(Deformation f);

  boolean inDomain();

  boolean isDruckerStable();

  boolean isStronglyElliptic();
}

package dev.tbnn.training.internal.split;

import dev.tbnn.model.definition.ShallowNetwork;

/** A way to fit split-pot that has been chosen for a set of tensor data. */
interface TensorFit {
  /** The energy that fits the first so many points, for their stresses of unit size. */
  ShallowNetwork onFirst(int points);
}

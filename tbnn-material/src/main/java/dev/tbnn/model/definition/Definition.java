package dev.tbnn.model.definition;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;

/** All that decides a learned material's response: a deep network, or split-pot's shallow one. */
public interface Definition {
  Variant variant();

  /** The network's shape. */
  Layout layout();

  /** Its weights and biases, as a model directory holds them. Nobody changes the array. */
  double[] parameters();

  /** Where it was trained. */
  Region region();

  Definition withRegion(Region other);

  Guarantee guarantee();

  default Symmetry symmetry() {
    return Symmetry.ISOTROPIC;
  }

  /** Whether its energy is the sum of an isochoric and a volumetric part. */
  boolean isSeparable();
}

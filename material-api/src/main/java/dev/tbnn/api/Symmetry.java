package dev.tbnn.api;

import java.util.Locale;

/** The rotations of a material, in its own axes, that leave its response as it is. */
public enum Symmetry {
  /** All of them. */
  ISOTROPIC,
  /** Those about axis 1, and half turns about the others. */
  TRANSVERSE,
  /** Half turns about the three axes. */
  ORTHOTROPIC,
  /** Those of a cube with its edges along the axes. */
  CUBIC;

  /** The name on the command line and in model.json. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}

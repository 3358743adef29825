package dev.tbnn.api.path;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Measures;
import java.util.Locale;

/** A homogeneous test, driven by one number: the load. */
public enum Load {
  /** The load is the stretch along 1. The faces normal to 2 and 3 are free. */
  UNIAXIAL("stretch", 1, 1.5, 2),
  /** The load is the stretch along 1 and 2. The face normal to 3 is free. */
  EQUIBIAXIAL("stretch", 1, 1.5, 1),
  /** The load is the stretch along 1. The width along 2 is held, and the face normal to 3 free. */
  PLANAR("stretch", 1, 1.5, 1),
  /** The load is F12. */
  SIMPLE_SHEAR("shear", 0, 0.5, 0),
  /** The load is the volume ratio J, with three equal stretches. */
  VOLUMETRIC("volume ratio", 1, 0.9, 0),
  /** F = diag(1 − γ, 1, 1): the paper's path with two equal stretches. */
  PAPER_INTERPOLATION("gamma", 0, 0.2, 0),
  /** F11 = 1 − 0.8 γ and F12 = 0.6 γ: the paper's path out of the training region. */
  PAPER_EXTRAPOLATION("gamma", 0, 1, 0);

  private final String quantity;
  private final double rest;
  private final double defaultEnd;
  private final int freeAxes;

  Load(String quantity, double rest, double defaultEnd, int freeAxes) {
    this.quantity = quantity;
    this.rest = rest;
    this.defaultEnd = defaultEnd;
    this.freeAxes = freeAxes;
  }

  /** The name on the command line, such as {@code simple-shear}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the load measures, for an axis or a message. */
  public String quantity() {
    return quantity;
  }

  /** The load at which F = I. */
  public double rest() {
    return rest;
  }

  /** Where the path ends unless told otherwise. */
  public double defaultEnd() {
    return defaultEnd;
  }

  /** Where a path to {@code end} starts unless told otherwise: at rest, or at −end for γ = ±0.2. */
  public double defaultStart(double end) {
    return this == PAPER_INTERPOLATION ? -end : rest;
  }

  /** How many of the last axes are free of traction: 0, 1 (axis 3) or 2 (axes 2 and 3). */
  public int freeAxes() {
    return freeAxes;
  }

  /** F at a load, with a stretch of 1 along the free axes. */
  public Deformation deformation(double load) {
    return switch (this) {
      case UNIAXIAL, PLANAR -> Deformation.ofStretches(load, 1, 1);
      case EQUIBIAXIAL -> Deformation.ofStretches(load, load, 1);
      case SIMPLE_SHEAR -> new Deformation().set(0, 1, load);
      case VOLUMETRIC -> Deformation.ofStretches(Math.cbrt(load), Math.cbrt(load), Math.cbrt(load));
      case PAPER_INTERPOLATION -> Deformation.ofStretches(1 - load, 1, 1);
      case PAPER_EXTRAPOLATION -> new Deformation().set(0, 0, 1 - 0.8 * load).set(0, 1, 0.6 * load);
    };
  }

  /** The same, where the second strain of an equibiaxial test is a ratio times the first. */
  public Deformation deformation(double load, double ratio) {
    return ratio == 1 || this != EQUIBIAXIAL
        ? deformation(load)
        : deformation(load).set(1, 1, 1 + ratio * (load - 1));
  }

  /** The force per reference area that the test measures: P12 in simple shear, or else P11. */
  public double nominalStress(Measures response) {
    return response.firstPiolaStress(new double[9])[this == SIMPLE_SHEAR ? 1 : 0];
  }
}

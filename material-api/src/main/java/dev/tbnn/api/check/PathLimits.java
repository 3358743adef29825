package dev.tbnn.api.check;

import dev.tbnn.api.path.Load;
import java.util.OptionalDouble;

/**
 * Where a material stops being safe along one test, from rest in one direction. Each limit is a
 * load, found by bisection, and is empty if it was not met before the scan's end.
 *
 * @param load the test
 * @param end the last load of the scan
 * @param trained where the path first leaves the training region
 * @param drucker where Drucker stability is lost, or no equilibrium is found
 * @param ellipticity where strong ellipticity is lost, or no equilibrium is found
 * @param axes for an anisotropic material, its axis or its two axes that the test lies along; or
 *     else an empty text
 */
public record PathLimits(
    Load load,
    double end,
    OptionalDouble trained,
    OptionalDouble drucker,
    OptionalDouble ellipticity,
    String axes) {
  /** The limits of an isotropic material. */
  public PathLimits(
      Load load,
      double end,
      OptionalDouble trained,
      OptionalDouble drucker,
      OptionalDouble ellipticity) {
    this(load, end, trained, drucker, ellipticity, "");
  }

  /** The test and its direction, such as {@code planar compression}. */
  public String name() {
    return load.id()
        + (load == Load.SIMPLE_SHEAR ? "" : end > load.rest() ? " tension" : " compression")
        + (axes.isEmpty() ? "" : " " + axes);
  }
}

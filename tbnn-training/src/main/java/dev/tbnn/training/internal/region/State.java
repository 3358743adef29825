package dev.tbnn.training.internal.region;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.model.definition.Region;

/**
 * A state in the coordinates of a {@link Region}.
 *
 * @param j the volume ratio
 * @param size {@link Region#size}
 * @param mode {@link Region#mode}
 */
public record State(double j, double size, double mode) {
  /** From the principal logarithmic strains. */
  public static State of(double[] strains) {
    double[] shape = Tensors.makeDeviatoric(strains.clone());
    double i1Bar = Math.exp(2 * shape[0]) + Math.exp(2 * shape[1]) + Math.exp(2 * shape[2]);
    double i2Bar = Math.exp(-2 * shape[0]) + Math.exp(-2 * shape[1]) + Math.exp(-2 * shape[2]);
    return new State(
        Math.exp(strains[0] + strains[1] + strains[2]),
        Region.size(i1Bar),
        Region.mode(i1Bar, i2Bar));
  }
}

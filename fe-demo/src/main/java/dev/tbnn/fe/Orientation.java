package dev.tbnn.fe;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Direction;
import dev.tbnn.api.math.Vectors;

/** The material's axes at each place of an undeformed body. */
@FunctionalInterface
public interface Orientation {
  /** The global axes, everywhere. */
  Orientation GLOBAL = position -> Axes.IDENTITY;

  /** The axes at three coordinates. */
  Axes at(double[] position);

  /**
   * Axis 1 is radial, axis 2 runs around a line, and axis 3 along it. On the line, any direction
   * across it is radial.
   */
  static Orientation cylindrical(double[] origin, Direction along) {
    double[] point = origin.clone();
    return position -> {
      double[] offset = Vectors.plus(position, -1, point);
      double[] radial =
          Vectors.plus(offset, -Vectors.dot(offset, along.toArray()), along.toArray());
      Axes axes =
          Axes.of(
              along,
              Vectors.squaredNorm(radial) > 1e-20 * Vectors.squaredNorm(offset)
                  ? Direction.of(radial)
                  : Direction.axis(Math.abs(along.x()) < 0.9 ? 1 : 2));
      return Axes.of(axes.axis(2), axes.axis(3));
    };
  }
}

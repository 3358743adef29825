package dev.tbnn.api;

import java.util.List;

/**
 * A unit vector, such as that of a fibre in the material's axes.
 *
 * @param x its component along axis 1
 * @param y along axis 2
 * @param z along axis 3
 */
public record Direction(double x, double y, double z) {
  public static final Direction AXIS_1 = new Direction(1, 0, 0);
  public static final Direction AXIS_2 = new Direction(0, 1, 0);
  public static final Direction AXIS_3 = new Direction(0, 0, 1);

  /**
   * Scales a vector to the length 1.
   *
   * @throws IllegalArgumentException if it is 0 or not finite
   */
  public Direction {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("(" + x + ", " + y + ", " + z + ") is no direction");
    }
    // A unit vector stays as it is, to the last digit. Adding zero turns −0 into 0.
    double divisor = Math.abs(length - 1) < 1e-15 ? 1 : length;
    x = x / divisor + 0.0;
    y = y / divisor + 0.0;
    z = z / divisor + 0.0;
  }

  /** From three components. */
  public static Direction of(double... vector) {
    return new Direction(vector[0], vector[1], vector[2]);
  }

  /** Axis 1, 2 or 3. */
  public static Direction axis(int number) {
    return List.of(AXIS_1, AXIS_2, AXIS_3).get(number - 1);
  }

  /** At an angle from axis 1 towards axis 2, in degrees. */
  public static Direction inPlane(double degrees) {
    return new Direction(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  /** The three components, in a new array. */
  public double[] toArray() {
    return new double[] {x, y, z};
  }

  /** The six components of the symmetric part of this ⊗ other. */
  public double[] dyad(Direction other) {
    return new double[] {
      x * other.x,
      y * other.y,
      z * other.z,
      (x * other.y + y * other.x) / 2,
      (x * other.z + z * other.x) / 2,
      (y * other.z + z * other.y) / 2
    };
  }
}

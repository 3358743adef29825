package dev.tbnn.api;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.Arrays;

/**
 * A material's axes in the host's coordinates: the rotation whose columns they are. It is
 * immutable.
 */
public final class Axes {
  /** The host's own. */
  public static final Axes IDENTITY = new Axes(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});

  private final double[] rotation;

  private Axes(double[] rotation) {
    this.rotation = Arrays.stream(rotation).map(entry -> entry + 0.0).toArray();
  }

  /**
   * From the nine entries of a rotation, row by row.
   *
   * @throws IllegalArgumentException if they are none, to within 1e-6
   */
  public static Axes of(double... rotation) {
    if (rotation.length != 9 || !Tensors.isRotation(rotation, 0)) {
      throw new IllegalArgumentException(Arrays.toString(rotation) + " is no rotation");
    }
    return new Axes(rotation);
  }

  /**
   * Axis 1 lies along the first direction, and axis 2 in the plane of both.
   *
   * @throws IllegalArgumentException if they are parallel
   */
  public static Axes of(Direction first, Direction second) {
    double[] a = first.toArray();
    double[] normal = Vectors.cross(a, second.toArray());
    if (Vectors.squaredNorm(normal) < 1e-20) {
      throw new IllegalArgumentException("the two directions are parallel");
    }
    double[] c = Direction.of(normal).toArray();
    double[] b = Vectors.cross(c, a);
    return new Axes(new double[] {a[0], b[0], c[0], a[1], b[1], c[1], a[2], b[2], c[2]});
  }

  /**
   * For a test whose axes 1 and 2 lie along two of the material's, and which is then turned about
   * its axis 3, from its 1 towards its 2.
   *
   * @param first the material's axis along the test's 1: 1, 2 or 3
   * @param second that along the test's 2
   */
  public static Axes ofTest(int first, int second, double degrees) {
    if (first < 1
        || first > 3
        || second < 1
        || second > 3
        || first == second
        || !Double.isFinite(degrees)) {
      throw new IllegalArgumentException(
          "a test needs two different axes from 1 to 3, and a finite angle");
    }
    return of(Direction.axis(first), Direction.axis(second)).turnedAbout(3, degrees).inverse();
  }

  /**
   * The arguments of {@link #ofTest} in words, such as "21" or "12 at 45 degrees". Other axes give
   * their entries.
   */
  public String describeTest() {
    for (int normal = 0; normal < 3; normal++) {
      if (Math.abs(Math.abs(rotation[6 + normal]) - 1) < 1e-12) {
        int first = (normal + (rotation[6 + normal] > 0 ? 1 : 2)) % 3;
        int second = 3 - normal - first;
        double degrees = Math.toDegrees(Math.atan2(rotation[second], rotation[first]));
        return (first + 1)
            + ""
            + (second + 1)
            + (Math.abs(degrees) < 1e-9 ? "" : " at " + Numbers.brief(degrees) + " degrees");
      }
    }
    return toString();
  }

  /** These axes, turned about one of them: 1, 2 or 3. */
  public Axes turnedAbout(int axis, double degrees) {
    boolean quarters = degrees % 90 == 0;
    double cos =
        quarters ? Math.rint(Math.cos(Math.toRadians(degrees))) : Math.cos(Math.toRadians(degrees));
    double sin =
        quarters ? Math.rint(Math.sin(Math.toRadians(degrees))) : Math.sin(Math.toRadians(degrees));
    int i = axis % 3;
    int j = (axis + 1) % 3;
    double[] turn = IDENTITY.toArray();
    turn[4 * i] = cos;
    turn[4 * j] = cos;
    turn[3 * j + i] = sin;
    turn[3 * i + j] = -sin;
    return times(new Axes(turn));
  }

  /** Axes that are given in these ones, as the host sees them. */
  public Axes times(Axes inner) {
    return new Axes(Tensors.multiply(rotation, inner.rotation));
  }

  /** The host's axes in the material's coordinates. */
  public Axes inverse() {
    return new Axes(Tensors.transpose(rotation));
  }

  /** Axis 1, 2 or 3. */
  public Direction axis(int number) {
    return new Direction(rotation[number - 1], rotation[number + 2], rotation[number + 5]);
  }

  /** The nine entries, row by row, in a new array. */
  public double[] toArray() {
    return rotation.clone();
  }

  double[] entries() {
    return rotation;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Axes axes && Arrays.equals(rotation, axes.rotation);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rotation);
  }

  @Override
  public String toString() {
    return Arrays.toString(rotation);
  }
}

package dev.tbnn.model.definition;

import java.util.Locale;

/**
 * The states that the training data covered: a convex polytope in three coordinates.
 *
 * @param kind which coordinates
 * @param slabs five numbers a slab: a normal, and the least and the greatest height along it
 * @param bounds for an anisotropic material, the least C11, C22 and C33, and then the greatest of
 *     each of the {@link #components}; or else nothing
 */
public record Region(Kind kind, double[] slabs, double[] bounds) {
  /** The count of the bounds. */
  public static final int BOUNDS = 11;

  /** The count of numbers that describe one slab. */
  public static final int SLAB = 5;

  /** Keeps the mode bounded at rest, where it is 0 / 0. */
  public static final double LEAST_NORM = 1e-30;

  /** The region of a network that came without its data. It excludes nothing. */
  public static final Region UNKNOWN = new Region(Kind.ISOCHORIC_INVARIANT_SLABS, new double[0]);

  /** The region of an isotropic material. */
  public Region(Kind kind, double[] slabs) {
    this(kind, slabs, new double[0]);
  }

  /** The coordinates of a region. */
  public enum Kind {
    /** J, Ī₁ and Ī₂, as format 1 has them. Near rest they hardly tell the modes apart. */
    ISOCHORIC_INVARIANT_SLABS,
    /** J, the {@link #size}, and the size times the {@link #mode}. Each standard test is a ray. */
    VOLUME_SIZE_MODE_SLABS;

    /** The name in model.json. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** √(Ī₁ − 3). At small strain it is √2 times the norm of the deviatoric strain. */
  public static double size(double i1Bar) {
    return Math.sqrt(Math.abs(i1Bar - 3));
  }

  /**
   * 1 in uniaxial tension, 0 in planar and −1 in equibiaxial tension, at any size. At small strain
   * it is the cosine of three times Lode's angle.
   *
   * <p>The numbers λ̄² − 1 are the roots of t³ − a t² − b t − c. So c vanishes in planar tension,
   * and the discriminant D where two stretches are equal. The mode is √27 c / √(27 c² + D).
   */
  public static double mode(double i1Bar, double i2Bar) {
    double a = Math.abs(i1Bar - 3);
    double c = i1Bar - i2Bar;
    double b = a + c;
    double norm = b * b * (a * a + 4 * b) - a * c * (4 * a * a + 18 * b);
    return c * Math.sqrt(27 / (Math.abs(norm) + LEAST_NORM));
  }

  /**
   * Writes C11, C22, C33, C12², C13², C23², and the squares of the two shears that a turn about
   * axis 1 leaves as they are.
   */
  public static double[] components(double[] c, double[] out) {
    System.arraycopy(c, 0, out, 0, 3);
    out[3] = c[3] * c[3];
    out[4] = c[4] * c[4];
    out[5] = c[5] * c[5];
    out[6] = out[3] + out[4];
    out[7] = out[5] + (c[1] - c[2]) * (c[1] - c[2]) / 4;
    return out;
  }

  /** Whether {@link #components} lie within the bounds. */
  public boolean isWithinBounds(double[] components) {
    for (int k = 0; k < bounds.length; k++) {
      if (k < 3 ? components[k] < bounds[k] : components[k - 3] > bounds[k]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the state with these principal invariants of C is inside. */
  public boolean containsPrincipal(double i1, double i2, double i3) {
    double jToMinusTwoThirds = 1 / Math.cbrt(i3);
    return contains(
        Math.sqrt(i3), i1 * jToMinusTwoThirds, i2 * jToMinusTwoThirds * jToMinusTwoThirds);
  }

  public boolean contains(double j, double i1Bar, double i2Bar) {
    boolean invariants = kind == Kind.ISOCHORIC_INVARIANT_SLABS;
    double second = invariants ? i1Bar : size(i1Bar);
    double third = invariants ? i2Bar : second * mode(i1Bar, i2Bar);
    for (int at = 0; at < slabs.length; at += SLAB) {
      double height = slabs[at] * j + slabs[at + 1] * second + slabs[at + 2] * third;
      if (height < slabs[at + 3] || height > slabs[at + 4]) {
        return false;
      }
    }
    return true;
  }
}

package dev.tbnn.model.internal;

/**
 * The states that the training data covered: a convex polytope in (J, Ī₁, Ī₂). The principal
 * invariants would serve badly, since they crowd all strong compression into one corner.
 *
 * @param slabs five numbers a slab: a normal n, and the least and the greatest n · (J, Ī₁, Ī₂)
 */
public record Region(double[] slabs) {
  /** The count of numbers that describe one slab. */
  public static final int SLAB = 5;

  /** The region of a network that came without its data. It excludes nothing. */
  public static final Region UNKNOWN = new Region(new double[0]);

  public boolean contains(double i1, double i2, double i3) {
    double shrink = 1 / Math.cbrt(i3);
    return contains(slabs, Math.sqrt(i3), i1 * shrink, i2 * shrink * shrink);
  }

  /** The same, given J, Ī₁ and Ī₂. */
  public static boolean contains(double[] slabs, double j, double first, double second) {
    for (int at = 0; at < slabs.length; at += SLAB) {
      double height = slabs[at] * j + slabs[at + 1] * first + slabs[at + 2] * second;
      if (height < slabs[at + 3] || height > slabs[at + 4]) {
        return false;
      }
    }
    return true;
  }
}

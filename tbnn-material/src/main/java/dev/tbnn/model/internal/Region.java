package dev.tbnn.model.internal;

/**
 * The states that the training data covered: a convex polytope in (I₁, I₂, I₃).
 *
 * @param slabs five numbers a slab: a normal n, and the least and the greatest n · (I₁, I₂, I₃)
 */
public record Region(double[] slabs) {
  /** The count of numbers that describe one slab. */
  public static final int SLAB = 5;

  public boolean contains(double i1, double i2, double i3) {
    for (int at = 0; at < slabs.length; at += SLAB) {
      double height = slabs[at] * i1 + slabs[at + 1] * i2 + slabs[at + 2] * i3;
      if (height < slabs[at + 3] || height > slabs[at + 4]) {
        return false;
      }
    }
    return true;
  }
}

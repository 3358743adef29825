package dev.tbnn.model.internal.kernel;

import dev.tbnn.model.definition.Region;

/**
 * The working numbers of a potential at up to {@link #SIZE} points: an array for each quantity,
 * with an entry for each point. It belongs to one thread.
 */
public final class Block {
  /** A multiple of any vector's length. */
  public static final int SIZE = 64;

  /** The rows of {@link #terms}: an energy, its three slopes, and its six second derivatives. */
  public static final int TERMS = 10;

  public final double[] i1 = new double[SIZE];
  public final double[] i2 = new double[SIZE];
  public final double[] j = new double[SIZE];
  public final double[] logJ = new double[SIZE];

  /** J^(−2/3). */
  public final double[] jToMinusTwoThirds = new double[SIZE];

  /** Ī₁ and Ī₂. */
  public final double[] i1Bar = new double[SIZE];

  public final double[] i2Bar = new double[SIZE];

  /** Above 0 where a point is outside the training region. */
  public final double[] outside = new double[SIZE];

  /** The result, by I₁, I₂ and I₃: term k of point p is at {@code k * SIZE + p}. */
  public final double[] terms = new double[TERMS * SIZE];

  /** The second and the third coordinate of a {@link Region}, where they are not Ī₁ and Ī₂. */
  final double[] size = new double[SIZE];

  final double[] sizeTimesMode = new double[SIZE];

  final double[] scratch = new double[SIZE];
}

package dev.tbnn.model.internal.net;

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
  public final double[] shrink = new double[SIZE];

  /** Ī₁ and Ī₂. */
  public final double[] x = new double[SIZE];

  public final double[] y = new double[SIZE];

  /** Above 0 where a point is outside the training region. */
  public final double[] outside = new double[SIZE];

  /** The result, by I₁, I₂ and I₃: term k of point p is at {@code k * SIZE + p}. */
  public final double[] terms = new double[TERMS * SIZE];

  final double[] scratch = new double[SIZE];
}

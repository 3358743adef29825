package dev.tbnn.model.internal.kernel;

/**
 * The array operations that a network spends its time in. Matrices are stored row by row, and every
 * count of columns is a multiple of {@link #lanes}.
 */
public interface ArrayMath {

  /** Either {@code vector} or {@code plain}. */
  String name();

  /** The steps of a potential, by the same means. */
  BlockMath blocks();

  /** The steps of a trained network, by the same means. */
  LayerMath layers();

  /** The number of doubles in a vector. */
  int lanes();

  /** out = A B, where A's entry (i, k) is {@code a[i * rowStride + k * innerStride]}. */
  void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      double[] out);

  /** out = a B for one row a, whose length is a multiple of 3. */
  default void multiplyRow(int inner, int columns, double[] a, double[] b, double[] out) {
    multiply(1, inner, columns, a, inner, 1, b, out);
  }

  /** Writes ln(1 + eᶻ) and its derivative for the first {@code count} entries of z. */
  default void softplus(double[] z, int count, double[] value, double[] slope) {
    layers().softplus(z, 0, count, value, slope);
  }
}

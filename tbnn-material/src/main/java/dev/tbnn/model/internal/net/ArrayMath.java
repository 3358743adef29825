package dev.tbnn.model.internal.net;

/**
 * The array operations that a network spends its time in. Matrices are stored row by row, and every
 * count of columns is a multiple of {@link #lanes}.
 */
public interface ArrayMath {
  /** The Vector API version if the JVM has that module, or else the plain one. */
  static ArrayMath best() {
    return KernelChoice.BEST;
  }

  /** The version in plain loops. */
  static ArrayMath plain() {
    return new PlainMath();
  }

  /** Either {@code vector} or {@code plain}. */
  String name();

  /** The steps of a potential, by the same means. */
  BlockMath blocks();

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

  /**
   * Four rows of a product that is two vectors wide. Row r of A starts at {@code from + r *
   * rowStride}, and that of the result at {@code to + r * outStride}. The rows of B follow one
   * another from {@code panel}.
   */
  void tile(
      int inner,
      double[] a,
      int from,
      int rowStride,
      double[] b,
      int panel,
      double[] out,
      int to,
      int outStride);

  /** The same for the one row at the start of A. */
  void row(int inner, double[] a, double[] b, int panel, double[] out, int to);

  /** Writes ln(1 + eᶻ) and its derivative for the first {@code count} entries of z. */
  void softplus(double[] z, int count, double[] value, double[] slope);

  /** Sets rows 1 to 3 of {@code out} to those of z, each column times its slope. */
  void carryTangents(double[] z, double[] slope, int columns, double[] out);

  /**
   * Adds adjoint · σ″ · ∇z ∇zᵀ over a layer's neurons, where rows 1 to 3 of z are ∇z, and then
   * multiplies the adjoint by the slope.
   *
   * @param sums the six components, each spread over two vectors of partial sums
   */
  void addCurvature(double[] z, double[] slope, int columns, double[] adjoint, double[] sums);
}

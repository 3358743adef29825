package dev.tbnn.model.internal.net;

/**
 * The steps of a {@link Kernel}, on the layout of a {@link TiledNetwork}. In each, {@code z} holds
 * a plane of the neurons' sums and three of their tangents, {@code plane} apart. A step that takes
 * a count may work on to the end of the last vector.
 */
public interface LayerMath {
  /**
   * The rows of a {@link #panel}. With six, the JIT may run out of the sixteen registers of AVX2.
   */
  int PANEL = 5;

  /** The number of doubles in two vectors. */
  int span();

  /**
   * Four rows of A times one span of B's columns. A's rows are {@code aStride} apart, B's start at
   * {@code at} and are two spans long, and the product's are {@code outStride} apart.
   */
  void tile(
      int inner, double[] a, int aStride, double[] b, int at, double[] out, int to, int outStride);

  /** One row of A times two spans of B's columns. */
  void row(int inner, double[] a, int from, double[] b, int at, double[] out, int to);

  /** {@link #PANEL} rows of A, stored column by column, times B, which is one span wide. */
  void panel(int inner, double[] a, int from, double[] b, int at, double[] out, int to);

  /** Writes softplus to the start of {@code value}, and each slope to the place of its sum. */
  void softplus(double[] z, int from, int count, double[] value, double[] slope);

  /** Writes the tangents times the slopes to planes 1 to 3 of {@code out}. */
  void carryTangents(
      double[] z, int plane, double[] slope, int from, int count, double[] out, int stride);

  /** Multiplies the adjoints by the slopes. */
  void scale(double[] adjoint, double[] slope, int from, int count);

  /**
   * The last layer of a potential. It writes the weighted sum of the values and its gradient to the
   * first four spans of {@code totals}, and starts the adjoints.
   */
  void readOut(
      double[] z,
      int plane,
      double[] slope,
      int from,
      double[] weights,
      double[] value,
      double[] adjoint,
      double[] totals);

  /** Writes Σ adjoint (1 − slope) ∇z ∇zᵀ to the last six spans of {@code totals}. */
  void curvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals);

  /** For a single point: adds up each span of {@code totals} into its first entry. */
  void addLanes(double[] totals);
}

package dev.tbnn.model.internal.kernel;

import dev.tbnn.model.definition.Layout;

/**
 * The matrix products of the kernels, with the weights as a {@link TiledNetwork} lays them out.
 * Each may write on to the end of the last group of neurons.
 */
public interface Products {
  /**
   * The neurons of a group in {@link #panels}. With six, the JIT may run out of the sixteen
   * registers of AVX2.
   */
  int PANEL = 5;

  /**
   * The room that a panel's weights for one input take. With a step of five, Java 17 leaves the
   * bounds checks in the loop.
   */
  int PITCH = 8;

  /**
   * The room for a row in {@link #tiles}: the widest level, and its input of 1. As a constant, it
   * saves the loop three additions.
   */
  int STRIDE = Layout.MAX_WIDTH + 8;

  /**
   * Four rows of A, {@link #STRIDE} apart, times the weights B. The product's rows are {@code
   * outStride} apart.
   */
  void tiles(int columns, int inner, double[] a, double[] b, double[] out, int to, int outStride);

  /** One row of A times the weights B, and each entry times the factor at its place. */
  void rows(
      int columns,
      int inner,
      double[] a,
      int from,
      double[] b,
      double[] factors,
      double[] out,
      int to);

  /** The first {@code inner} of the columns of the weights A, times B, which is one span wide. */
  void panels(
      int rows, int inner, double[] a, int columns, double[] b, int at, double[] out, int to);
}

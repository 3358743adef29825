package dev.tbnn.model.internal.net;

import static dev.tbnn.model.internal.net.VectorFunctions.LANES;
import static dev.tbnn.model.internal.net.VectorFunctions.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link ArrayMath} on the Vector API, at the machine's preferred width.
 *
 * <p>No vector is passed to a method of ours, because a call that the JIT does not inline boxes it.
 */
final class VectorMath implements ArrayMath {
  private static final int SPAN = 2 * LANES;

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public BlockMath blocks() {
    return new VectorBlockMath();
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      double[] out) {
    int i = 0;
    for (; i + 4 <= rows; i += 4) {
      int j = 0;
      for (; j + 2 * LANES <= columns; j += 2 * LANES) {
        fourByTwo(inner, columns, a, i, rowStride, innerStride, b, j, out);
      }
      if (j < columns) {
        fourByOne(inner, columns, a, i, rowStride, innerStride, b, j, out);
      }
    }
    for (; i < rows; i++) {
      oneRow(inner, columns, a, i, rowStride, innerStride, b, out);
    }
  }

  /** Four rows by two vectors: eight sums, which fit the sixteen registers of AVX2. */
  private static void fourByTwo(
      int inner, int n, double[] a, int i, int row, int step, double[] b, int j, double[] out) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b, k * n + j);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b, k * n + j + LANES);
      int at = i * row + k * step;
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[at]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = DoubleVector.broadcast(SPECIES, a[at + row]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = DoubleVector.broadcast(SPECIES, a[at + 2 * row]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = DoubleVector.broadcast(SPECIES, a[at + 3 * row]);
      s30 = x.fma(left, s30);
      s31 = x.fma(right, s31);
    }
    int to = i * n + j;
    s00.intoArray(out, to);
    s01.intoArray(out, to + LANES);
    s10.intoArray(out, to + n);
    s11.intoArray(out, to + n + LANES);
    s20.intoArray(out, to + 2 * n);
    s21.intoArray(out, to + 2 * n + LANES);
    s30.intoArray(out, to + 3 * n);
    s31.intoArray(out, to + 3 * n + LANES);
  }

  private static void fourByOne(
      int inner, int n, double[] a, int i, int row, int step, double[] b, int j, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int k = 0; k < inner; k++) {
      DoubleVector column = DoubleVector.fromArray(SPECIES, b, k * n + j);
      int at = i * row + k * step;
      s0 = DoubleVector.broadcast(SPECIES, a[at]).fma(column, s0);
      s1 = DoubleVector.broadcast(SPECIES, a[at + row]).fma(column, s1);
      s2 = DoubleVector.broadcast(SPECIES, a[at + 2 * row]).fma(column, s2);
      s3 = DoubleVector.broadcast(SPECIES, a[at + 3 * row]).fma(column, s3);
    }
    s0.intoArray(out, i * n + j);
    s1.intoArray(out, (i + 1) * n + j);
    s2.intoArray(out, (i + 2) * n + j);
    s3.intoArray(out, (i + 3) * n + j);
  }

  private static void oneRow(
      int inner, int n, double[] a, int i, int row, int step, double[] b, double[] out) {
    int j = 0;
    for (; j + 2 * LANES <= n; j += 2 * LANES) {
      DoubleVector left = DoubleVector.zero(SPECIES);
      DoubleVector right = left;
      for (int k = 0; k < inner; k++) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, a[i * row + k * step]);
        left = x.fma(DoubleVector.fromArray(SPECIES, b, k * n + j), left);
        right = x.fma(DoubleVector.fromArray(SPECIES, b, k * n + j + LANES), right);
      }
      left.intoArray(out, i * n + j);
      right.intoArray(out, i * n + j + LANES);
    }
    if (j < n) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int k = 0; k < inner; k++) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, a[i * row + k * step]);
        sum = x.fma(DoubleVector.fromArray(SPECIES, b, k * n + j), sum);
      }
      sum.intoArray(out, i * n + j);
    }
  }

  /** Every index grows with k by a constant, so the JIT takes the bounds checks out of the loop. */
  @Override
  public void tile(
      int inner,
      double[] a,
      int from,
      int rowStride,
      double[] b,
      int panel,
      double[] out,
      int to,
      int outStride) {
    int second = from + rowStride;
    int third = second + rowStride;
    int fourth = third + rowStride;
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b, panel + k * SPAN);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b, panel + LANES + k * SPAN);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[from + k]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = DoubleVector.broadcast(SPECIES, a[second + k]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = DoubleVector.broadcast(SPECIES, a[third + k]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = DoubleVector.broadcast(SPECIES, a[fourth + k]);
      s30 = x.fma(left, s30);
      s31 = x.fma(right, s31);
    }
    s00.intoArray(out, to);
    s01.intoArray(out, to + LANES);
    s10.intoArray(out, to + outStride);
    s11.intoArray(out, to + outStride + LANES);
    s20.intoArray(out, to + 2 * outStride);
    s21.intoArray(out, to + 2 * outStride + LANES);
    s30.intoArray(out, to + 3 * outStride);
    s31.intoArray(out, to + 3 * outStride + LANES);
  }

  /**
   * Even and odd rows of B have sums of their own, since each addition waits for the one before.
   */
  @Override
  public void row(int inner, double[] a, double[] b, int panel, double[] out, int to) {
    DoubleVector left = DoubleVector.zero(SPECIES);
    DoubleVector right = left;
    DoubleVector oddLeft = left;
    DoubleVector oddRight = left;
    if (inner % 2 == 1) {
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[inner - 1]);
      left = x.mul(DoubleVector.fromArray(SPECIES, b, panel + (inner - 1) * SPAN));
      right = x.mul(DoubleVector.fromArray(SPECIES, b, panel + (inner - 1) * SPAN + LANES));
    }
    for (int k = 0; k < inner / 2; k++) {
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[2 * k]);
      left = x.fma(DoubleVector.fromArray(SPECIES, b, panel + k * (2 * SPAN)), left);
      right = x.fma(DoubleVector.fromArray(SPECIES, b, panel + LANES + k * (2 * SPAN)), right);
      x = DoubleVector.broadcast(SPECIES, a[2 * k + 1]);
      oddLeft = x.fma(DoubleVector.fromArray(SPECIES, b, panel + SPAN + k * (2 * SPAN)), oddLeft);
      oddRight =
          x.fma(
              DoubleVector.fromArray(SPECIES, b, panel + SPAN + LANES + k * (2 * SPAN)), oddRight);
    }
    left.add(oddLeft).intoArray(out, to);
    right.add(oddRight).intoArray(out, to + LANES);
  }

  @Override
  public void softplus(double[] z, int count, double[] value, double[] slope) {
    VectorFunctions.softplus(z, count, value, slope);
  }

  @Override
  public void carryTangents(double[] z, double[] slope, int columns, double[] out) {
    for (int n = 0; n < columns; n += LANES) {
      DoubleVector s = DoubleVector.fromArray(SPECIES, slope, n);
      DoubleVector.fromArray(SPECIES, z, columns + n).mul(s).intoArray(out, columns + n);
      DoubleVector.fromArray(SPECIES, z, 2 * columns + n).mul(s).intoArray(out, 2 * columns + n);
      DoubleVector.fromArray(SPECIES, z, 3 * columns + n).mul(s).intoArray(out, 3 * columns + n);
    }
  }

  @Override
  public void addCurvature(
      double[] z, double[] slope, int columns, double[] adjoint, double[] sums) {
    addCurvature(z, slope, columns, adjoint, sums, 0);
    addCurvature(z, slope, columns, adjoint, sums, LANES);
  }

  private static void addCurvature(
      double[] z, double[] slope, int columns, double[] adjoint, double[] sums, int lane) {
    DoubleVector xx = DoubleVector.fromArray(SPECIES, sums, lane);
    DoubleVector yy = DoubleVector.fromArray(SPECIES, sums, SPAN + lane);
    DoubleVector zz = DoubleVector.fromArray(SPECIES, sums, 2 * SPAN + lane);
    DoubleVector xy = DoubleVector.fromArray(SPECIES, sums, 3 * SPAN + lane);
    DoubleVector xz = DoubleVector.fromArray(SPECIES, sums, 4 * SPAN + lane);
    DoubleVector yz = DoubleVector.fromArray(SPECIES, sums, 5 * SPAN + lane);
    for (int n = lane; n < columns; n += SPAN) {
      DoubleVector s = DoubleVector.fromArray(SPECIES, slope, n);
      DoubleVector carried = DoubleVector.fromArray(SPECIES, adjoint, n).mul(s);
      carried.intoArray(adjoint, n);
      DoubleVector weight = carried.sub(carried.mul(s));
      DoubleVector first = DoubleVector.fromArray(SPECIES, z, columns + n);
      DoubleVector second = DoubleVector.fromArray(SPECIES, z, 2 * columns + n);
      DoubleVector third = DoubleVector.fromArray(SPECIES, z, 3 * columns + n);
      DoubleVector x = weight.mul(first);
      DoubleVector y = weight.mul(second);
      xx = x.fma(first, xx);
      yy = y.fma(second, yy);
      zz = weight.mul(third).fma(third, zz);
      xy = x.fma(second, xy);
      xz = x.fma(third, xz);
      yz = y.fma(third, yz);
    }
    xx.intoArray(sums, lane);
    yy.intoArray(sums, SPAN + lane);
    zz.intoArray(sums, 2 * SPAN + lane);
    xy.intoArray(sums, 3 * SPAN + lane);
    xz.intoArray(sums, 4 * SPAN + lane);
    yz.intoArray(sums, 5 * SPAN + lane);
  }
}

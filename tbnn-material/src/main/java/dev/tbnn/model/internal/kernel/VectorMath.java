package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link ArrayMath} on the Vector API, at the machine's preferred width.
 *
 * <p>No vector is passed to a method of ours, because a call that the JIT does not inline boxes it.
 */
final class VectorMath implements ArrayMath {
  private final LayerMath layers = new VectorLayerMath();

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public BlockMath blocks() {
    return new VectorBlockMath();
  }

  @Override
  public LayerMath layers() {
    return layers;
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

  @Override
  public void multiplyRow(int inner, int columns, double[] a, double[] b, double[] out) {
    int j = 0;
    for (; j + 6 * LANES <= columns; j += 6 * LANES) {
      oneBySix(inner, columns, a, b, j, out);
    }
    for (; j < columns; j += LANES) {
      oneByOne(inner, columns, a, b, j, out);
    }
  }

  private static void oneBySix(int inner, int n, double[] a, double[] b, int j, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    for (int k = 0, at = j; k < inner; k++, at += n) {
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[k]);
      s0 = x.fma(DoubleVector.fromArray(SPECIES, b, at), s0);
      s1 = x.fma(DoubleVector.fromArray(SPECIES, b, at + LANES), s1);
      s2 = x.fma(DoubleVector.fromArray(SPECIES, b, at + 2 * LANES), s2);
      s3 = x.fma(DoubleVector.fromArray(SPECIES, b, at + 3 * LANES), s3);
      s4 = x.fma(DoubleVector.fromArray(SPECIES, b, at + 4 * LANES), s4);
      s5 = x.fma(DoubleVector.fromArray(SPECIES, b, at + 5 * LANES), s5);
    }
    s0.intoArray(out, j);
    s1.intoArray(out, j + LANES);
    s2.intoArray(out, j + 2 * LANES);
    s3.intoArray(out, j + 3 * LANES);
    s4.intoArray(out, j + 4 * LANES);
    s5.intoArray(out, j + 5 * LANES);
  }

  /** Three sums in turn, so that no multiply-add waits for the last. */
  private static void oneByOne(int inner, int n, double[] a, double[] b, int j, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    for (int k = 0, at = j; k < inner; k += 3, at += 3 * n) {
      s0 = DoubleVector.broadcast(SPECIES, a[k]).fma(DoubleVector.fromArray(SPECIES, b, at), s0);
      s1 =
          DoubleVector.broadcast(SPECIES, a[k + 1])
              .fma(DoubleVector.fromArray(SPECIES, b, at + n), s1);
      s2 =
          DoubleVector.broadcast(SPECIES, a[k + 2])
              .fma(DoubleVector.fromArray(SPECIES, b, at + 2 * n), s2);
    }
    s0.add(s1).add(s2).intoArray(out, j);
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
}

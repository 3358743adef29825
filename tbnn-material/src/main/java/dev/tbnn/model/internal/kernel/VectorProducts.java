package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link Products} on the Vector API, in blocks whose sums stay in registers. Each block is in a
 * method too long to inline, since inlined it is slower.
 */
final class VectorProducts implements Products {
  static final int SPAN = 2 * LANES;
  private static final int WIDE = 2 * SPAN;

  /**
   * AVX-512 has 32 registers, and larger blocks need fewer loads. That counts, since Java does not
   * align arrays, and most of these loads cross a cache line.
   */
  private static final boolean DOUBLE_BLOCKS = LANES >= 8;

  @Override
  public void tiles(
      int columns, int inner, double[] a, double[] b, double[] out, int to, int outStride) {
    for (int c = 0; c < columns; c += WIDE) {
      boolean both = c + SPAN < columns;
      if (DOUBLE_BLOCKS && both) {
        doubleTile(inner, a, b, c * inner, out, to + c, outStride);
      } else {
        tile(inner, a, b, c * inner, out, to + c, outStride);
        if (both) {
          tile(inner, a, b, c * inner + SPAN, out, to + c + SPAN, outStride);
        }
      }
    }
  }

  @Override
  public void rows(
      int columns,
      int inner,
      double[] a,
      int from,
      double[] b,
      double[] factors,
      double[] out,
      int to) {
    for (int c = 0; c < columns; c += WIDE) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      for (int k = 0; k < inner; k++) {
        DoubleVector x = broadcast(SPECIES, a[from + k]);
        s0 = x.fma(fromArray(SPECIES, b, c * inner + k * WIDE), s0);
        s1 = x.fma(fromArray(SPECIES, b, c * inner + LANES + k * WIDE), s1);
        s2 = x.fma(fromArray(SPECIES, b, c * inner + 2 * LANES + k * WIDE), s2);
        s3 = x.fma(fromArray(SPECIES, b, c * inner + 3 * LANES + k * WIDE), s3);
      }
      s0.mul(fromArray(SPECIES, factors, to + c)).intoArray(out, to + c);
      s1.mul(fromArray(SPECIES, factors, to + c + LANES)).intoArray(out, to + c + LANES);
      s2.mul(fromArray(SPECIES, factors, to + c + 2 * LANES)).intoArray(out, to + c + 2 * LANES);
      s3.mul(fromArray(SPECIES, factors, to + c + 3 * LANES)).intoArray(out, to + c + 3 * LANES);
    }
  }

  @Override
  public void panels(
      int rows, int inner, double[] a, int columns, double[] b, int at, double[] out, int to) {
    int step = columns * PITCH;
    int r = 0;
    int from = 0;
    for (; DOUBLE_BLOCKS && r + PANEL < rows; r += 2 * PANEL, from += 2 * step) {
      doublePanel(inner, a, from, from + step, b, at, out, to + r * SPAN);
    }
    for (; r < rows; r += PANEL, from += step) {
      panel(inner, a, from, b, at, out, to + r * SPAN);
    }
  }

  /** Four rows by two vectors. */
  private static void tile(
      int inner, double[] a, double[] b, int at, double[] out, int to, int outStride) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector left = fromArray(SPECIES, b, at + k * WIDE);
      DoubleVector right = fromArray(SPECIES, b, at + LANES + k * WIDE);
      DoubleVector x = broadcast(SPECIES, a[k]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = broadcast(SPECIES, a[STRIDE + k]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = broadcast(SPECIES, a[2 * STRIDE + k]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = broadcast(SPECIES, a[3 * STRIDE + k]);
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

  /** Two tiles side by side. */
  private static void doubleTile(
      int inner, double[] a, double[] b, int at, double[] out, int to, int outStride) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s02 = s00;
    DoubleVector s03 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s12 = s00;
    DoubleVector s13 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s22 = s00;
    DoubleVector s23 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    DoubleVector s32 = s00;
    DoubleVector s33 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector b0 = fromArray(SPECIES, b, at + k * WIDE);
      DoubleVector b1 = fromArray(SPECIES, b, at + LANES + k * WIDE);
      DoubleVector b2 = fromArray(SPECIES, b, at + 2 * LANES + k * WIDE);
      DoubleVector b3 = fromArray(SPECIES, b, at + 3 * LANES + k * WIDE);
      DoubleVector x = broadcast(SPECIES, a[k]);
      s00 = x.fma(b0, s00);
      s01 = x.fma(b1, s01);
      s02 = x.fma(b2, s02);
      s03 = x.fma(b3, s03);
      x = broadcast(SPECIES, a[STRIDE + k]);
      s10 = x.fma(b0, s10);
      s11 = x.fma(b1, s11);
      s12 = x.fma(b2, s12);
      s13 = x.fma(b3, s13);
      x = broadcast(SPECIES, a[2 * STRIDE + k]);
      s20 = x.fma(b0, s20);
      s21 = x.fma(b1, s21);
      s22 = x.fma(b2, s22);
      s23 = x.fma(b3, s23);
      x = broadcast(SPECIES, a[3 * STRIDE + k]);
      s30 = x.fma(b0, s30);
      s31 = x.fma(b1, s31);
      s32 = x.fma(b2, s32);
      s33 = x.fma(b3, s33);
    }
    s00.intoArray(out, to);
    s01.intoArray(out, to + LANES);
    s02.intoArray(out, to + 2 * LANES);
    s03.intoArray(out, to + 3 * LANES);
    s10.intoArray(out, to + outStride);
    s11.intoArray(out, to + outStride + LANES);
    s12.intoArray(out, to + outStride + 2 * LANES);
    s13.intoArray(out, to + outStride + 3 * LANES);
    s20.intoArray(out, to + 2 * outStride);
    s21.intoArray(out, to + 2 * outStride + LANES);
    s22.intoArray(out, to + 2 * outStride + 2 * LANES);
    s23.intoArray(out, to + 2 * outStride + 3 * LANES);
    s30.intoArray(out, to + 3 * outStride);
    s31.intoArray(out, to + 3 * outStride + LANES);
    s32.intoArray(out, to + 3 * outStride + 2 * LANES);
    s33.intoArray(out, to + 3 * outStride + 3 * LANES);
  }

  /** Five rows by two vectors. */
  private static void panel(
      int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    DoubleVector s40 = s00;
    DoubleVector s41 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector left = fromArray(SPECIES, b, at + k * SPAN);
      DoubleVector right = fromArray(SPECIES, b, at + LANES + k * SPAN);
      DoubleVector x = broadcast(SPECIES, a[from + k * PITCH]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = broadcast(SPECIES, a[from + k * PITCH + 1]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = broadcast(SPECIES, a[from + k * PITCH + 2]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = broadcast(SPECIES, a[from + k * PITCH + 3]);
      s30 = x.fma(left, s30);
      s31 = x.fma(right, s31);
      x = broadcast(SPECIES, a[from + k * PITCH + 4]);
      s40 = x.fma(left, s40);
      s41 = x.fma(right, s41);
    }
    s00.intoArray(out, to);
    s01.intoArray(out, to + LANES);
    s10.intoArray(out, to + 2 * LANES);
    s11.intoArray(out, to + 3 * LANES);
    s20.intoArray(out, to + 4 * LANES);
    s21.intoArray(out, to + 5 * LANES);
    s30.intoArray(out, to + 6 * LANES);
    s31.intoArray(out, to + 7 * LANES);
    s40.intoArray(out, to + 8 * LANES);
    s41.intoArray(out, to + 9 * LANES);
  }

  /** Two panels, one above the other. */
  private static void doublePanel(
      int inner, double[] a, int upper, int lower, double[] b, int at, double[] out, int to) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    DoubleVector s40 = s00;
    DoubleVector s41 = s00;
    DoubleVector s50 = s00;
    DoubleVector s51 = s00;
    DoubleVector s60 = s00;
    DoubleVector s61 = s00;
    DoubleVector s70 = s00;
    DoubleVector s71 = s00;
    DoubleVector s80 = s00;
    DoubleVector s81 = s00;
    DoubleVector s90 = s00;
    DoubleVector s91 = s00;
    for (int k = 0; k < inner; k++) {
      DoubleVector left = fromArray(SPECIES, b, at + k * SPAN);
      DoubleVector right = fromArray(SPECIES, b, at + LANES + k * SPAN);
      DoubleVector x = broadcast(SPECIES, a[upper + k * PITCH]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = broadcast(SPECIES, a[upper + k * PITCH + 1]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = broadcast(SPECIES, a[upper + k * PITCH + 2]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = broadcast(SPECIES, a[upper + k * PITCH + 3]);
      s30 = x.fma(left, s30);
      s31 = x.fma(right, s31);
      x = broadcast(SPECIES, a[upper + k * PITCH + 4]);
      s40 = x.fma(left, s40);
      s41 = x.fma(right, s41);
      x = broadcast(SPECIES, a[lower + k * PITCH]);
      s50 = x.fma(left, s50);
      s51 = x.fma(right, s51);
      x = broadcast(SPECIES, a[lower + k * PITCH + 1]);
      s60 = x.fma(left, s60);
      s61 = x.fma(right, s61);
      x = broadcast(SPECIES, a[lower + k * PITCH + 2]);
      s70 = x.fma(left, s70);
      s71 = x.fma(right, s71);
      x = broadcast(SPECIES, a[lower + k * PITCH + 3]);
      s80 = x.fma(left, s80);
      s81 = x.fma(right, s81);
      x = broadcast(SPECIES, a[lower + k * PITCH + 4]);
      s90 = x.fma(left, s90);
      s91 = x.fma(right, s91);
    }
    s00.intoArray(out, to);
    s01.intoArray(out, to + LANES);
    s10.intoArray(out, to + 2 * LANES);
    s11.intoArray(out, to + 3 * LANES);
    s20.intoArray(out, to + 4 * LANES);
    s21.intoArray(out, to + 5 * LANES);
    s30.intoArray(out, to + 6 * LANES);
    s31.intoArray(out, to + 7 * LANES);
    s40.intoArray(out, to + 8 * LANES);
    s41.intoArray(out, to + 9 * LANES);
    s50.intoArray(out, to + 10 * LANES);
    s51.intoArray(out, to + 11 * LANES);
    s60.intoArray(out, to + 12 * LANES);
    s61.intoArray(out, to + 13 * LANES);
    s70.intoArray(out, to + 14 * LANES);
    s71.intoArray(out, to + 15 * LANES);
    s80.intoArray(out, to + 16 * LANES);
    s81.intoArray(out, to + 17 * LANES);
    s90.intoArray(out, to + 18 * LANES);
    s91.intoArray(out, to + 19 * LANES);
  }
}

package dev.tbnn.model.internal.net;

import static dev.tbnn.model.internal.net.VectorFunctions.LANES;
import static dev.tbnn.model.internal.net.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link LayerMath} on the Vector API. In each loop, every index grows by a constant, so the JIT
 * takes the bounds checks out.
 */
final class VectorLayerMath implements LayerMath {
  private static final int SPAN = 2 * LANES;
  private static final int WIDE = 2 * SPAN;

  @Override
  public int span() {
    return SPAN;
  }

  @Override
  public void tile(
      int inner, double[] a, int aStride, double[] b, int at, double[] out, int to, int outStride) {
    int third = 2 * aStride;
    int fourth = 3 * aStride;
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
      x = broadcast(SPECIES, a[aStride + k]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = broadcast(SPECIES, a[third + k]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = broadcast(SPECIES, a[fourth + k]);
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

  @Override
  public void row(int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int k = 0; k < inner; k++) {
      DoubleVector x = broadcast(SPECIES, a[from + k]);
      s0 = x.fma(fromArray(SPECIES, b, at + k * WIDE), s0);
      s1 = x.fma(fromArray(SPECIES, b, at + LANES + k * WIDE), s1);
      s2 = x.fma(fromArray(SPECIES, b, at + 2 * LANES + k * WIDE), s2);
      s3 = x.fma(fromArray(SPECIES, b, at + 3 * LANES + k * WIDE), s3);
    }
    s0.intoArray(out, to);
    s1.intoArray(out, to + LANES);
    s2.intoArray(out, to + 2 * LANES);
    s3.intoArray(out, to + 3 * LANES);
  }

  @Override
  public void panel(int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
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
      DoubleVector x = broadcast(SPECIES, a[from + k * PANEL]);
      s00 = x.fma(left, s00);
      s01 = x.fma(right, s01);
      x = broadcast(SPECIES, a[from + k * PANEL + 1]);
      s10 = x.fma(left, s10);
      s11 = x.fma(right, s11);
      x = broadcast(SPECIES, a[from + k * PANEL + 2]);
      s20 = x.fma(left, s20);
      s21 = x.fma(right, s21);
      x = broadcast(SPECIES, a[from + k * PANEL + 3]);
      s30 = x.fma(left, s30);
      s31 = x.fma(right, s31);
      x = broadcast(SPECIES, a[from + k * PANEL + 4]);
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

  @Override
  public void softplus(double[] z, int from, int count, double[] value, double[] slope) {
    VectorFunctions.softplus(z, from, count, value, slope);
  }

  @Override
  public void carryTangents(
      double[] z, int plane, double[] slope, int from, int count, double[] out, int stride) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector s = fromArray(SPECIES, slope, from + n);
      fromArray(SPECIES, z, plane + from + n).mul(s).intoArray(out, stride + n);
      fromArray(SPECIES, z, 2 * plane + from + n).mul(s).intoArray(out, 2 * stride + n);
      fromArray(SPECIES, z, 3 * plane + from + n).mul(s).intoArray(out, 3 * stride + n);
    }
  }

  @Override
  public void scale(double[] adjoint, double[] slope, int from, int count) {
    for (int n = from; n < from + count; n += LANES) {
      fromArray(SPECIES, adjoint, n).mul(fromArray(SPECIES, slope, n)).intoArray(adjoint, n);
    }
  }

  @Override
  public void readOut(
      double[] z,
      int plane,
      double[] slope,
      int from,
      double[] weights,
      double[] value,
      double[] adjoint,
      double[] totals) {
    for (int half = 0; half < SPAN; half += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      DoubleVector first = sum;
      DoubleVector second = sum;
      DoubleVector third = sum;
      for (int n = half; n < weights.length; n += SPAN) {
        DoubleVector weight = fromArray(SPECIES, weights, n);
        DoubleVector carried = weight.mul(fromArray(SPECIES, slope, from + n));
        carried.intoArray(adjoint, from + n);
        sum = weight.fma(fromArray(SPECIES, value, n), sum);
        first = carried.fma(fromArray(SPECIES, z, plane + from + n), first);
        second = carried.fma(fromArray(SPECIES, z, 2 * plane + from + n), second);
        third = carried.fma(fromArray(SPECIES, z, 3 * plane + from + n), third);
      }
      sum.intoArray(totals, half);
      first.intoArray(totals, SPAN + half);
      second.intoArray(totals, 2 * SPAN + half);
      third.intoArray(totals, 3 * SPAN + half);
    }
  }

  @Override
  public void curvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals) {
    for (int half = 0; half < SPAN; half += LANES) {
      DoubleVector xx = DoubleVector.zero(SPECIES);
      DoubleVector yy = xx;
      DoubleVector zz = xx;
      DoubleVector xy = xx;
      DoubleVector xz = xx;
      DoubleVector yz = xx;
      for (int n = from + half; n < to; n += SPAN) {
        DoubleVector carried = fromArray(SPECIES, adjoint, n);
        DoubleVector weight = carried.sub(carried.mul(fromArray(SPECIES, slope, n)));
        DoubleVector first = fromArray(SPECIES, z, plane + n);
        DoubleVector second = fromArray(SPECIES, z, 2 * plane + n);
        DoubleVector third = fromArray(SPECIES, z, 3 * plane + n);
        DoubleVector x = weight.mul(first);
        DoubleVector y = weight.mul(second);
        xx = x.fma(first, xx);
        yy = y.fma(second, yy);
        zz = weight.mul(third).fma(third, zz);
        xy = x.fma(second, xy);
        xz = x.fma(third, xz);
        yz = y.fma(third, yz);
      }
      xx.intoArray(totals, 4 * SPAN + half);
      yy.intoArray(totals, 5 * SPAN + half);
      zz.intoArray(totals, 6 * SPAN + half);
      xy.intoArray(totals, 7 * SPAN + half);
      xz.intoArray(totals, 8 * SPAN + half);
      yz.intoArray(totals, 9 * SPAN + half);
    }
  }

  @Override
  public void addLanes(double[] totals) {
    for (int at = 0; at < Block.TERMS * SPAN; at += SPAN) {
      fromArray(SPECIES, totals, at)
          .add(fromArray(SPECIES, totals, at + LANES))
          .intoArray(totals, at);
    }
    // The order of reduceLanes is not fixed, and so neither are its last bits.
    for (int at = 0; at < Block.TERMS * SPAN; at += SPAN) {
      double sum = totals[at];
      for (int lane = 1; lane < LANES; lane++) {
        sum += totals[at + lane];
      }
      totals[at] = sum;
    }
  }
}

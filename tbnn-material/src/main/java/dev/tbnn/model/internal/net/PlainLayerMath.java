package dev.tbnn.model.internal.net;

import java.util.Arrays;

/** {@link LayerMath} in plain loops, as if a vector had one lane. */
final class PlainLayerMath implements LayerMath {
  private static final int SPAN = 2;

  @Override
  public int span() {
    return SPAN;
  }

  @Override
  public void tile(
      int inner, double[] a, int aStride, double[] b, int at, double[] out, int to, int outStride) {
    for (int r = 0; r < 4; r += 2) {
      int upper = r * aStride;
      int lower = upper + aStride;
      double s00 = 0;
      double s01 = 0;
      double s10 = 0;
      double s11 = 0;
      for (int k = 0; k < inner; k++) {
        s00 += a[upper + k] * b[at + 4 * k];
        s01 += a[upper + k] * b[at + 4 * k + 1];
        s10 += a[lower + k] * b[at + 4 * k];
        s11 += a[lower + k] * b[at + 4 * k + 1];
      }
      out[to + r * outStride] = s00;
      out[to + r * outStride + 1] = s01;
      out[to + (r + 1) * outStride] = s10;
      out[to + (r + 1) * outStride + 1] = s11;
    }
  }

  @Override
  public void row(int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int k = 0; k < inner; k++) {
      s0 += a[from + k] * b[at + 4 * k];
      s1 += a[from + k] * b[at + 4 * k + 1];
      s2 += a[from + k] * b[at + 4 * k + 2];
      s3 += a[from + k] * b[at + 4 * k + 3];
    }
    out[to] = s0;
    out[to + 1] = s1;
    out[to + 2] = s2;
    out[to + 3] = s3;
  }

  @Override
  public void panel(int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    for (int c = 0; c < SPAN; c++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      for (int k = 0; k < inner; k++) {
        double x = b[at + c + k * SPAN];
        s0 += a[from + k * PANEL] * x;
        s1 += a[from + k * PANEL + 1] * x;
        s2 += a[from + k * PANEL + 2] * x;
        s3 += a[from + k * PANEL + 3] * x;
        s4 += a[from + k * PANEL + 4] * x;
      }
      out[to + c] = s0;
      out[to + c + SPAN] = s1;
      out[to + c + 2 * SPAN] = s2;
      out[to + c + 3 * SPAN] = s3;
      out[to + c + 4 * SPAN] = s4;
    }
  }

  @Override
  public void softplus(double[] z, int from, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n++) {
      double x = z[from + n];
      double e = Math.exp(-Math.abs(x));
      double sum = 1 + e;
      // The last term restores what rounding took from the sum. Math.log1p is several times slower.
      value[n] = Math.max(x, 0) + (Math.log(sum) + (e - (sum - 1)) / sum);
      slope[from + n] = (x < 0 ? e : 1) / sum;
    }
  }

  @Override
  public void carryTangents(
      double[] z, int plane, double[] slope, int from, int count, double[] out, int stride) {
    for (int k = 1; k < 4; k++) {
      for (int n = 0; n < count; n++) {
        out[k * stride + n] = slope[from + n] * z[k * plane + from + n];
      }
    }
  }

  @Override
  public void scale(double[] adjoint, double[] slope, int from, int count) {
    for (int n = from; n < from + count; n++) {
      adjoint[n] *= slope[n];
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
    Arrays.fill(totals, 0, 4 * SPAN, 0);
    for (int n = 0; n < weights.length; n++) {
      adjoint[from + n] = weights[n] * slope[from + n];
      totals[n % SPAN] += weights[n] * value[n];
      for (int k = 1; k < 4; k++) {
        totals[k * SPAN + n % SPAN] += adjoint[from + n] * z[k * plane + from + n];
      }
    }
  }

  @Override
  public void curvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals) {
    Arrays.fill(totals, 4 * SPAN, totals.length, 0);
    for (int n = from; n < to; n++) {
      double weight = adjoint[n] * (1 - slope[n]);
      double first = z[plane + n];
      double second = z[2 * plane + n];
      double third = z[3 * plane + n];
      int at = 4 * SPAN + n % SPAN;
      totals[at] += weight * first * first;
      totals[at + SPAN] += weight * second * second;
      totals[at + 2 * SPAN] += weight * third * third;
      totals[at + 3 * SPAN] += weight * first * second;
      totals[at + 4 * SPAN] += weight * first * third;
      totals[at + 5 * SPAN] += weight * second * third;
    }
  }

  @Override
  public void addLanes(double[] totals) {
    for (int at = 0; at < totals.length; at += SPAN) {
      totals[at] += totals[at + 1];
    }
  }
}

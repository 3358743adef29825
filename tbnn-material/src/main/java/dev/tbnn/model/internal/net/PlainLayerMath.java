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
      twoByTwo(
          inner, a, r * aStride, aStride, 1, b, at, 2 * SPAN, out, to + r * outStride, outStride);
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
    for (int r = 0; r < PANEL; r += 2) {
      // An odd last row is paired with the one before it.
      int upper = Math.min(r, PANEL - 2);
      twoByTwo(inner, a, from + upper, 1, PANEL, b, at, SPAN, out, to + upper * SPAN, SPAN);
    }
  }

  /** Two rows of A, {@code apart} from each other, times two columns of B. */
  private static void twoByTwo(
      int inner,
      double[] a,
      int from,
      int apart,
      int aStep,
      double[] b,
      int at,
      int bStep,
      double[] out,
      int to,
      int outStride) {
    double s00 = 0;
    double s01 = 0;
    double s10 = 0;
    double s11 = 0;
    for (int k = 0; k < inner; k++) {
      double upper = a[from + k * aStep];
      double lower = a[from + apart + k * aStep];
      s00 += upper * b[at + k * bStep];
      s01 += upper * b[at + k * bStep + 1];
      s10 += lower * b[at + k * bStep];
      s11 += lower * b[at + k * bStep + 1];
    }
    out[to] = s00;
    out[to + 1] = s01;
    out[to + outStride] = s10;
    out[to + outStride + 1] = s11;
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

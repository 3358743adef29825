package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.PlainProducts.SPAN;

import java.util.Arrays;

/** {@link LayerMath} in plain loops, as if a vector had one lane. */
final class PlainLayerMath implements LayerMath {
  private final Products products = new PlainProducts();

  @Override
  public int span() {
    return SPAN;
  }

  @Override
  public Products products() {
    return products;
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
      double[] z, int plane, double[] slope, int from, int count, double[] out) {
    for (int k = 1; k < 4; k++) {
      for (int n = 0; n < count; n++) {
        out[k * Products.STRIDE + n] = slope[from + n] * z[k * plane + from + n];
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
  public void readOutBlock(
      double[] weights,
      double[] value,
      double[] slope,
      int from,
      double[] adjoint,
      double[] totals) {
    Arrays.fill(totals, 0, SPAN, 0);
    for (int n = 0; n < weights.length * SPAN; n++) {
      adjoint[from + n] = weights[n / SPAN] * slope[from + n];
      totals[n % SPAN] += weights[n / SPAN] * value[n];
    }
  }

  @Override
  public void pointCurvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals) {
    Arrays.fill(totals, 4 * SPAN, totals.length, 0);
    for (int n = from; n < to; n++) {
      addOuter(adjoint[n] * (1 - slope[n]), z, plane + n, plane, totals, 4 * SPAN + n % SPAN);
    }
  }

  @Override
  public void curvature(
      double[] z,
      int plane,
      double[] slope,
      int from,
      int count,
      double[] adjoint,
      double[] out,
      double[] totals) {
    for (int n = 0; n < count; n++) {
      double weight = adjoint[from + n] * (1 - slope[from + n]);
      addOuter(weight, z, plane + n, plane, totals, 4 * SPAN + n % SPAN);
      for (int k = 1; k < 4; k++) {
        out[k * plane + n] = slope[from + n] * z[k * plane + n];
      }
    }
  }

  @Override
  public void firstLevel(
      double[] tangents,
      double[] slope,
      int from,
      int neurons,
      double[] adjoint,
      double[] out,
      int stride,
      double[] totals) {
    Arrays.fill(totals, 4 * SPAN, totals.length, 0);
    for (int n = 0; n < neurons * SPAN; n++) {
      int at = n / SPAN * Products.PITCH;
      double weight = adjoint[from + n] * (1 - slope[from + n]);
      addOuter(weight, tangents, at, 1, totals, 4 * SPAN + n % SPAN);
      for (int k = 0; k < 3; k++) {
        out[(k + 1) * stride + n] = slope[from + n] * tangents[at + k];
      }
    }
  }

  /** Adds weight · t tᵀ, for the three numbers t that lie {@code step} apart. */
  private static void addOuter(
      double weight, double[] t, int at, int step, double[] totals, int to) {
    double first = t[at];
    double second = t[at + step];
    double third = t[at + 2 * step];
    totals[to] += weight * first * first;
    totals[to + SPAN] += weight * second * second;
    totals[to + 2 * SPAN] += weight * third * third;
    totals[to + 3 * SPAN] += weight * first * second;
    totals[to + 4 * SPAN] += weight * first * third;
    totals[to + 5 * SPAN] += weight * second * third;
  }

  @Override
  public void addLanes(double[] totals) {
    for (int at = 0; at < totals.length; at += SPAN) {
      totals[at] += totals[at + 1];
    }
  }
}

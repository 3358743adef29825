package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.Products.STRIDE;
import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static dev.tbnn.model.internal.kernel.VectorProducts.SPAN;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link LayerMath} on the Vector API. In each loop, every index grows by a constant, so the JIT
 * takes the bounds checks out. The three loops of the Hessian share no helper, since a vector that
 * is passed to one may be boxed.
 */
final class VectorLayerMath implements LayerMath {
  private final Products products = new VectorProducts();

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
    VectorFunctions.softplus(z, from, count, value, slope);
  }

  @Override
  public void carryTangents(
      double[] z, int plane, double[] slope, int from, int count, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector s = fromArray(SPECIES, slope, from + n);
      fromArray(SPECIES, z, plane + from + n).mul(s).intoArray(out, STRIDE + n);
      fromArray(SPECIES, z, 2 * plane + from + n).mul(s).intoArray(out, 2 * STRIDE + n);
      fromArray(SPECIES, z, 3 * plane + from + n).mul(s).intoArray(out, 3 * STRIDE + n);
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
    DoubleVector sum = DoubleVector.zero(SPECIES);
    DoubleVector first = sum;
    DoubleVector second = sum;
    DoubleVector third = sum;
    for (int n = 0; n < weights.length; n += LANES) {
      DoubleVector weight = fromArray(SPECIES, weights, n);
      DoubleVector carried = weight.mul(fromArray(SPECIES, slope, from + n));
      carried.intoArray(adjoint, from + n);
      sum = weight.fma(fromArray(SPECIES, value, n), sum);
      first = carried.fma(fromArray(SPECIES, z, plane + from + n), first);
      second = carried.fma(fromArray(SPECIES, z, 2 * plane + from + n), second);
      third = carried.fma(fromArray(SPECIES, z, 3 * plane + from + n), third);
    }
    sum.intoArray(totals, 0);
    first.intoArray(totals, SPAN);
    second.intoArray(totals, 2 * SPAN);
    third.intoArray(totals, 3 * SPAN);
  }

  @Override
  public void readOutBlock(
      double[] weights,
      double[] value,
      double[] slope,
      int from,
      double[] adjoint,
      double[] totals) {
    DoubleVector left = DoubleVector.zero(SPECIES);
    DoubleVector right = left;
    for (int n = 0; n < weights.length; n++) {
      DoubleVector weight = broadcast(SPECIES, weights[n]);
      int at = from + n * SPAN;
      left = weight.fma(fromArray(SPECIES, value, n * SPAN), left);
      right = weight.fma(fromArray(SPECIES, value, n * SPAN + LANES), right);
      weight.mul(fromArray(SPECIES, slope, at)).intoArray(adjoint, at);
      weight.mul(fromArray(SPECIES, slope, at + LANES)).intoArray(adjoint, at + LANES);
    }
    left.intoArray(totals, 0);
    right.intoArray(totals, LANES);
  }

  @Override
  public void pointCurvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals) {
    DoubleVector xx = DoubleVector.zero(SPECIES);
    DoubleVector yy = xx;
    DoubleVector zz = xx;
    DoubleVector xy = xx;
    DoubleVector xz = xx;
    DoubleVector yz = xx;
    for (int n = from; n < to; n += LANES) {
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
    xx.intoArray(totals, 4 * SPAN);
    yy.intoArray(totals, 5 * SPAN);
    zz.intoArray(totals, 6 * SPAN);
    xy.intoArray(totals, 7 * SPAN);
    xz.intoArray(totals, 8 * SPAN);
    yz.intoArray(totals, 9 * SPAN);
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
    for (int half = 0; half < SPAN; half += LANES) {
      DoubleVector xx = fromArray(SPECIES, totals, 4 * SPAN + half);
      DoubleVector yy = fromArray(SPECIES, totals, 5 * SPAN + half);
      DoubleVector zz = fromArray(SPECIES, totals, 6 * SPAN + half);
      DoubleVector xy = fromArray(SPECIES, totals, 7 * SPAN + half);
      DoubleVector xz = fromArray(SPECIES, totals, 8 * SPAN + half);
      DoubleVector yz = fromArray(SPECIES, totals, 9 * SPAN + half);
      for (int n = half; n < count; n += SPAN) {
        DoubleVector carried = fromArray(SPECIES, adjoint, from + n);
        DoubleVector s = fromArray(SPECIES, slope, from + n);
        DoubleVector weight = carried.sub(carried.mul(s));
        DoubleVector first = fromArray(SPECIES, z, plane + n);
        DoubleVector second = fromArray(SPECIES, z, 2 * plane + n);
        DoubleVector third = fromArray(SPECIES, z, 3 * plane + n);
        first.mul(s).intoArray(out, plane + n);
        second.mul(s).intoArray(out, 2 * plane + n);
        third.mul(s).intoArray(out, 3 * plane + n);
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
  public void firstLevel(
      double[] tangents,
      double[] slope,
      int from,
      int neurons,
      double[] adjoint,
      double[] out,
      int stride,
      double[] totals) {
    for (int half = 0; half < SPAN; half += LANES) {
      DoubleVector xx = DoubleVector.zero(SPECIES);
      DoubleVector yy = xx;
      DoubleVector zz = xx;
      DoubleVector xy = xx;
      DoubleVector xz = xx;
      DoubleVector yz = xx;
      for (int n = 0; n < neurons; n++) {
        DoubleVector carried = fromArray(SPECIES, adjoint, from + half + n * SPAN);
        DoubleVector s = fromArray(SPECIES, slope, from + half + n * SPAN);
        DoubleVector weight = carried.sub(carried.mul(s));
        DoubleVector first = broadcast(SPECIES, tangents[n * Products.PITCH]);
        DoubleVector second = broadcast(SPECIES, tangents[n * Products.PITCH + 1]);
        DoubleVector third = broadcast(SPECIES, tangents[n * Products.PITCH + 2]);
        first.mul(s).intoArray(out, stride + half + n * SPAN);
        second.mul(s).intoArray(out, 2 * stride + half + n * SPAN);
        third.mul(s).intoArray(out, 3 * stride + half + n * SPAN);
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

package dev.tbnn.model.internal.net;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ArrayMath} on the Vector API, at the machine's preferred width.
 *
 * <p>No vector is passed to a method of ours, because a call that the JIT does not inline boxes it.
 * The API's own exponential, logarithm and lane sum are avoided: their last bits change when the
 * JIT takes over from the interpreter, and results must not.
 */
final class VectorMath implements ArrayMath {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static final double LN2 = 0.6931471805599453;
  private static final double LN2_HIGH = 0x1.62e42fee00000p-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds a small double to a whole number, held with the bias in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52 + 1023;

  /** 1 / n!, for eʳ on |r| ≤ ln 2 / 2. The first term left out is below 5e-18. */
  private static final double[] EXP_SERIES = new double[14];

  /** 2 / (2 n + 1), for 2 atanh t on |t| ≤ 0.172. The first term left out is below 1e-17. */
  private static final double[] ATANH_SERIES = new double[10];

  static {
    EXP_SERIES[0] = 1;
    for (int n = 1; n < EXP_SERIES.length; n++) {
      EXP_SERIES[n] = EXP_SERIES[n - 1] / n;
    }
    Arrays.setAll(ATANH_SERIES, n -> 2.0 / (2 * n + 1));
  }

  @Override
  public String name() {
    return "vector";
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

  /** With e = exp(−|z|), softplus is max(z, 0) + ln(1 + e), and its slope (e or 1) / (1 + e). */
  @Override
  public void softplus(double[] z, int count, double[] value, double[] slope) {
    expOfMinusAbs(z, count, slope);
    logOfOnePlus(slope, count, value);
    finishSoftplus(z, count, value, slope);
  }

  /** eˣ = 2ᵏ eʳ, where k is the whole number nearest to x / ln 2. */
  private static void expOfMinusAbs(double[] z, int count, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, z, n).abs().min(600).neg();
      DoubleVector shifted = x.mul(1 / LN2).add(ROUNDER);
      DoubleVector k = shifted.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int term = 13; term >= 0; term--) {
        sum = sum.fma(r, DoubleVector.broadcast(SPECIES, EXP_SERIES[term]));
      }
      DoubleVector power =
          shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      sum.mul(power).intoArray(out, n);
    }
  }

  /** ln(1 + e) = 2 atanh(e / (e + 2)), or ln 2 + 2 atanh((e − 1) / (e + 3)) above √2 − 1. */
  private static void logOfOnePlus(double[] in, int count, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector e = DoubleVector.fromArray(SPECIES, in, n);
      DoubleVector halved =
          DoubleVector.zero(SPECIES).blend(1.0, e.compare(VectorOperators.GT, 0.41421356237));
      DoubleVector t = e.sub(halved).div(e.add(halved).add(2.0));
      DoubleVector square = t.mul(t);
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int term = 9; term >= 0; term--) {
        sum = sum.fma(square, DoubleVector.broadcast(SPECIES, ATANH_SERIES[term]));
      }
      sum.fma(t, halved.mul(LN2)).intoArray(out, n);
    }
  }

  private static void finishSoftplus(double[] z, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, z, n);
      DoubleVector e = DoubleVector.fromArray(SPECIES, slope, n);
      VectorMask<Double> positive = x.compare(VectorOperators.GE, 0.0);
      DoubleVector ramp = DoubleVector.zero(SPECIES).blend(x, positive);
      DoubleVector.fromArray(SPECIES, value, n).add(ramp).intoArray(value, n);
      e.blend(1.0, positive).div(e.add(1.0)).intoArray(slope, n);
    }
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
    for (int n = 0; n < columns; n += LANES) {
      DoubleVector s = DoubleVector.fromArray(SPECIES, slope, n);
      DoubleVector carried = DoubleVector.fromArray(SPECIES, adjoint, n).mul(s);
      carried.intoArray(adjoint, n);
      DoubleVector weight = carried.mul(s.neg().add(1.0));
      DoubleVector first = DoubleVector.fromArray(SPECIES, z, columns + n);
      DoubleVector second = DoubleVector.fromArray(SPECIES, z, 2 * columns + n);
      DoubleVector third = DoubleVector.fromArray(SPECIES, z, 3 * columns + n);
      DoubleVector x = weight.mul(first);
      DoubleVector y = weight.mul(second);
      DoubleVector w = weight.mul(third);
      x.fma(first, DoubleVector.fromArray(SPECIES, sums, 0)).intoArray(sums, 0);
      y.fma(second, DoubleVector.fromArray(SPECIES, sums, LANES)).intoArray(sums, LANES);
      w.fma(third, DoubleVector.fromArray(SPECIES, sums, 2 * LANES)).intoArray(sums, 2 * LANES);
      x.fma(second, DoubleVector.fromArray(SPECIES, sums, 3 * LANES)).intoArray(sums, 3 * LANES);
      x.fma(third, DoubleVector.fromArray(SPECIES, sums, 4 * LANES)).intoArray(sums, 4 * LANES);
      y.fma(third, DoubleVector.fromArray(SPECIES, sums, 5 * LANES)).intoArray(sums, 5 * LANES);
    }
  }
}

package dev.tbnn.model.internal.net;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The exponential, the logarithm and softplus over arrays, as polynomials. The Vector API's own
 * need a platform library, and their last bits change when the JIT takes over from the interpreter.
 * Each method may work on to the end of the last vector.
 */
final class VectorFunctions {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  private static final double LN2 = 0.6931471805599453;
  private static final double LN2_LOW = 2.3190468138462996e-17;

  /** Adding this rounds a small double to a whole number, held with the bias in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52 + 1023;

  private VectorFunctions() {}

  /** With e = exp(−|z|), softplus is max(z, 0) + ln(1 + e), and its slope (e or 1) / (1 + e). */
  static void softplus(double[] z, int count, double[] value, double[] slope) {
    expOfMinusAbs(z, count, slope);
    finishSoftplus(z, count, value, slope);
  }

  /** exp(−|x|), down to exp(−600): eˣ = 2ᵏ eʳ, with a Chebyshev fit of eʳ on |r| ≤ ln 2 / 2. */
  private static void expOfMinusAbs(double[] in, int count, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector size = fromArray(SPECIES, in, n).abs();
      DoubleVector limit = broadcast(SPECIES, 600.0);
      DoubleVector x = size.blend(limit, size.compare(VectorOperators.GT, limit)).neg();
      DoubleVector rounder = broadcast(SPECIES, ROUNDER);
      DoubleVector shifted = x.fma(broadcast(SPECIES, 1 / LN2), rounder);
      DoubleVector k = shifted.sub(rounder);
      DoubleVector r = k.fma(broadcast(SPECIES, -LN2_LOW), k.fma(broadcast(SPECIES, -LN2), x));
      DoubleVector square = r.mul(r);
      DoubleVector odd =
          square.fma(
              broadcast(SPECIES, 2.510038319586702e-8), broadcast(SPECIES, 2.7557268464831627e-6));
      DoubleVector even =
          square.fma(
              broadcast(SPECIES, 2.7620085455018414e-7), broadcast(SPECIES, 2.4801521302241082e-5));
      odd = odd.fma(square, broadcast(SPECIES, 0.00019841269863050506));
      even = even.fma(square, broadcast(SPECIES, 0.001388888891720967));
      odd = odd.fma(square, broadcast(SPECIES, 0.008333333333330063));
      even = even.fma(square, broadcast(SPECIES, 0.041666666666624136));
      odd = odd.fma(square, broadcast(SPECIES, 0.16666666666666669));
      even = even.fma(square, broadcast(SPECIES, 0.5000000000000001));
      DoubleVector power =
          shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      odd.fma(r, even).fma(square, r).fma(power, power).intoArray(out, n);
    }
  }

  /** For positive x: ln x = k ln 2 + ln(1 + e), with k and e from its bits. */
  static void log(double[] x, int count, double[] scratch, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      fromArray(SPECIES, x, n)
          .reinterpretAsLongs()
          .and(0xFFFFFFFFFFFFFL)
          .or(0x3FFL << 52)
          .reinterpretAsDoubles()
          .sub(1.0)
          .intoArray(scratch, n);
    }
    Arrays.fill(out, 0, count, 0);
    finishSoftplus(out, count, out, scratch);
    for (int n = 0; n < count; n += LANES) {
      fromArray(SPECIES, x, n)
          .reinterpretAsLongs()
          .lanewise(VectorOperators.LSHR, 52)
          .or(0x433L << 52)
          .reinterpretAsDoubles()
          .sub(0x1p52 + 1023)
          .fma(broadcast(SPECIES, LN2), fromArray(SPECIES, out, n))
          .intoArray(out, n);
    }
  }

  /** exp(−2/3 ln J), from ln J. */
  static void shrink(double[] log, int count, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      fromArray(SPECIES, log, n).mul(2.0 / 3).intoArray(out, n);
    }
    expOfMinusAbs(out, count, out);
    for (int n = 0; n < count; n += LANES) {
      DoubleVector e = fromArray(SPECIES, out, n);
      e.blend(
              broadcast(SPECIES, 1.0).div(e),
              fromArray(SPECIES, log, n).compare(VectorOperators.LT, 0.0))
          .intoArray(out, n);
    }
  }

  /**
   * The slope holds e at the start. ln(1 + e) is 2 atanh(e / (e + 2)), or ln 2 + 2 atanh((e − 1) /
   * (e + 3)) above √2 − 1, again by a Chebyshev fit. One division serves it and the slope.
   */
  private static void finishSoftplus(double[] z, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector e = fromArray(SPECIES, slope, n);
      DoubleVector zero = DoubleVector.zero(SPECIES);
      DoubleVector one = broadcast(SPECIES, 1.0);
      DoubleVector two = broadcast(SPECIES, 2.0);
      DoubleVector halved =
          zero.blend(one, e.compare(VectorOperators.GT, broadcast(SPECIES, 0.41421356237)));
      DoubleVector first = e.add(one);
      DoubleVector second = e.add(two).add(halved);
      DoubleVector inverse = one.div(first.mul(second));
      DoubleVector t = e.sub(halved).mul(first).mul(inverse);
      // The tiny term keeps the square from turning subnormal, which is slow.
      DoubleVector square = t.fma(t, broadcast(SPECIES, 1e-100));
      DoubleVector sum =
          square.fma(
              broadcast(SPECIES, 0.14616484198366603), broadcast(SPECIES, 0.1533171880828007));
      sum = sum.fma(square, broadcast(SPECIES, 0.18182889209266595));
      sum = sum.fma(square, broadcast(SPECIES, 0.22222211133642084));
      sum = sum.fma(square, broadcast(SPECIES, 0.2857142862598255));
      sum = sum.fma(square, broadcast(SPECIES, 0.3999999999989949));
      sum = sum.fma(square, broadcast(SPECIES, 0.666666666666667));
      DoubleVector x = fromArray(SPECIES, z, n);
      VectorMask<Double> positive = x.compare(VectorOperators.GE, zero);
      sum.fma(square, two)
          .fma(t, halved.fma(broadcast(SPECIES, LN2), zero.blend(x, positive)))
          .intoArray(value, n);
      e.blend(one, positive).mul(second).mul(inverse).intoArray(slope, n);
    }
  }
}

package dev.tbnn.model.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The exponential, the logarithm and softplus over arrays, as polynomials. The Vector API's own
 * need a platform library, and their last bits change when the JIT takes over from the interpreter.
 * Short loops overlap better than one long one. Each method may work on to the end of the last
 * vector.
 */
final class VectorFunctions {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  private static final double LN2 = 0.6931471805599453;
  private static final double LN2_LOW = 2.3190468138462996e-17;

  /** Adding this rounds a small double to a whole number, held with the bias in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52 + 1023;

  private static final long LEAST_EXPONENT = Double.doubleToLongBits(-600);

  private static final double[] ZEROS = new double[Block.SIZE];

  private VectorFunctions() {}

  /** With e = exp(−|z|), softplus is max(z, 0) + ln(1 + e), and its slope (e or 1) / (1 + e). */
  static void softplus(double[] z, int from, int count, double[] value, double[] slope) {
    expOfMinusAbs(z, from, count, slope, value);
    finishSoftplus(z, from, count, value, slope);
  }

  /** exp(−|x|), down to exp(−600): eˣ = 2ᵏ eʳ, with a Chebyshev fit of eʳ on |r| ≤ ln 2 / 2. */
  private static void expOfMinusAbs(
      double[] in, int from, int count, double[] scratch, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      // Negative doubles grow in size with their bits, and this is quicker than a mask.
      DoubleVector x =
          fromArray(SPECIES, in, from + n)
              .reinterpretAsLongs()
              .or(Long.MIN_VALUE)
              .min(LEAST_EXPONENT)
              .reinterpretAsDoubles();
      DoubleVector rounder = broadcast(SPECIES, ROUNDER);
      DoubleVector shifted = x.fma(broadcast(SPECIES, 1 / LN2), rounder);
      DoubleVector k = shifted.sub(rounder);
      k.fma(broadcast(SPECIES, -LN2_LOW), k.fma(broadcast(SPECIES, -LN2), x)).intoArray(out, n);
      shifted
          .reinterpretAsLongs()
          .lanewise(VectorOperators.LSHL, 52)
          .reinterpretAsDoubles()
          .intoArray(scratch, from + n);
    }
    for (int n = 0; n < count; n += LANES) {
      DoubleVector r = fromArray(SPECIES, out, n);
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
      DoubleVector power = fromArray(SPECIES, scratch, from + n);
      odd.fma(r, even).fma(square, r).fma(power, power).intoArray(out, n);
    }
  }

  /** For a block of positive x: ln x = k ln 2 + ln(1 + e), with k and e from its bits. */
  static void log(double[] x, int count, double[] scratch, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      fromArray(SPECIES, x, n)
          .reinterpretAsLongs()
          .and(0xFFFFFFFFFFFFFL)
          .or(0x3FFL << 52)
          .reinterpretAsDoubles()
          .sub(1.0)
          .intoArray(out, n);
    }
    // At z = 0, the rest of softplus is ln(1 + e).
    finishSoftplus(ZEROS, 0, count, out, scratch);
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
  static void toMinusTwoThirds(double[] log, int count, double[] scratch, double[] out) {
    for (int n = 0; n < count; n += LANES) {
      fromArray(SPECIES, log, n).mul(2.0 / 3).intoArray(out, n);
    }
    expOfMinusAbs(out, 0, count, scratch, out);
    for (int n = 0; n < count; n += LANES) {
      DoubleVector e = fromArray(SPECIES, out, n);
      e.blend(
              broadcast(SPECIES, 1.0).div(e),
              fromArray(SPECIES, log, n).compare(VectorOperators.LT, 0.0))
          .intoArray(out, n);
    }
  }

  /**
   * From e to t = e / (e + 2), with the slope from the same division; then ln(1 + e) = 2 atanh t,
   * by a Chebyshev fit. The two loops share a method to make it too long to inline: inlined, they
   * are much slower on Java 17.
   */
  private static void finishSoftplus(
      double[] z, int from, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n += LANES) {
      DoubleVector e = fromArray(SPECIES, value, n);
      DoubleVector one = broadcast(SPECIES, 1.0);
      DoubleVector first = e.add(one);
      DoubleVector second = e.add(2.0);
      DoubleVector inverse = one.div(first.mul(second));
      e.mul(first).mul(inverse).intoArray(value, n);
      DoubleVector x = fromArray(SPECIES, z, from + n);
      e.blend(one, x.compare(VectorOperators.GE, 0.0))
          .mul(second)
          .mul(inverse)
          .intoArray(slope, from + n);
    }
    for (int n = 0; n < count; n += LANES) {
      DoubleVector t = fromArray(SPECIES, value, n);
      // The tiny term keeps the powers from turning subnormal, which is slow.
      DoubleVector square = t.fma(t, broadcast(SPECIES, 1e-50));
      DoubleVector fourth = square.mul(square);
      DoubleVector odd =
          fourth.fma(
              broadcast(SPECIES, 0.1616404561194353), broadcast(SPECIES, 0.12001072809590713));
      DoubleVector even =
          fourth.fma(
              broadcast(SPECIES, 0.08800738486144674), broadcast(SPECIES, 0.13314144209654935));
      odd = odd.fma(fourth, broadcast(SPECIES, 0.15385570064958623));
      even = even.fma(fourth, broadcast(SPECIES, 0.18181789436132859));
      odd = odd.fma(fourth, broadcast(SPECIES, 0.22222222717427864));
      even = even.fma(fourth, broadcast(SPECIES, 0.2857142856710876));
      odd = odd.fma(fourth, broadcast(SPECIES, 0.40000000000014585));
      even = even.fma(fourth, broadcast(SPECIES, 0.6666666666666666));
      DoubleVector x = fromArray(SPECIES, z, from + n);
      DoubleVector half = x.mul(0.5);
      odd.fma(square, even)
          .fma(square, broadcast(SPECIES, 2.0))
          .fma(t, half.add(half.abs()))
          .intoArray(value, n);
    }
  }
}

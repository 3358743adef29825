package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

/** Arithmetic on rows with an entry for each point of a block. A result may replace an operand. */
final class VectorRows {
  private VectorRows() {}

  /** out = factor · x + offset. */
  static void affine(int count, double factor, double[] x, double offset, double[] out) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at)
          .fma(broadcast(SPECIES, factor), broadcast(SPECIES, offset))
          .intoArray(out, at);
    }
  }

  /** sum += factor · x. */
  static void addScaled(int count, double factor, double[] x, double[] sum) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at)
          .fma(broadcast(SPECIES, factor), fromArray(SPECIES, sum, at))
          .intoArray(sum, at);
    }
  }

  /** out = x y. */
  static void multiply(int count, double[] x, double[] y, double[] out) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at).mul(fromArray(SPECIES, y, at)).intoArray(out, at);
    }
  }

  /** sum += x y. */
  static void addProduct(int count, double[] x, double[] y, double[] sum) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at)
          .fma(fromArray(SPECIES, y, at), fromArray(SPECIES, sum, at))
          .intoArray(sum, at);
    }
  }

  /** sum += a b + x y z. */
  static void addProducts(
      int count, double[] a, double[] b, double[] x, double[] y, double[] z, double[] sum) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at)
          .mul(fromArray(SPECIES, y, at))
          .fma(
              fromArray(SPECIES, z, at),
              fromArray(SPECIES, a, at).fma(fromArray(SPECIES, b, at), fromArray(SPECIES, sum, at)))
          .intoArray(sum, at);
    }
  }

  static void reciprocal(int count, double[] x, double[] out) {
    for (int at = 0; at < count; at += LANES) {
      broadcast(SPECIES, 1.0).div(fromArray(SPECIES, x, at)).intoArray(out, at);
    }
  }

  static void sqrt(int count, double[] x, double[] out) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, x, at).sqrt().intoArray(out, at);
    }
  }
}

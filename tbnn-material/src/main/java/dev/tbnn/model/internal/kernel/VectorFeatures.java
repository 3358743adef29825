package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.definition.Derivatives.BY_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I1_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J_LOG_J;
import static dev.tbnn.model.definition.Derivatives.VALUE;
import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Feature;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** {@link Feature#evaluate} for a block of points: each of the {@link Derivatives} is a row. */
final class VectorFeatures {
  private VectorFeatures() {}

  static void evaluate(Feature feature, VectorKinematics state, int count, double[][] out) {
    if (feature instanceof Feature.StretchPower power) {
      stretchPower(power, state, count, out);
    } else if (feature instanceof Feature.VolumePower power) {
      Arrays.fill(out[VALUE], 1);
      state.multiplyByVolumePower(power.thirds(), out[VALUE]);
      byLogVolume(power.thirds() / 3.0, count, out);
      VectorRows.affine(count, 1, out[VALUE], -1, out[VALUE]);
    } else if (((Feature.LogVolume) feature).squared()) {
      VectorRows.multiply(count, state.logJ(), state.logJ(), out[VALUE]);
      VectorRows.affine(count, 2, state.logJ(), 0, out[BY_LOG_J]);
      Arrays.fill(out[BY_LOG_J_LOG_J], 2);
    } else {
      System.arraycopy(state.logJ(), 0, out[VALUE], 0, Block.SIZE);
      Arrays.fill(out[BY_LOG_J], 1);
    }
  }

  private static void stretchPower(
      Feature.StretchPower power, VectorKinematics state, int count, double[][] out) {
    double[][] sum = state.powerSum(power.order());
    VectorRows.affine(count, 1.0 / 3, sum[VALUE], 0, out[VALUE]);
    for (int taken = 1; taken < power.root(); taken *= 2) {
      VectorRows.sqrt(count, out[VALUE], out[VALUE]);
    }
    state.multiplyByVolumePower(power.volumeThirds(), out[VALUE]);
    byShape(1.0 / power.root(), sum, count, out);
    if (power.volumeThirds() != 0) {
      double rate = power.volumeThirds() / 3.0;
      byLogVolume(rate, count, out);
      VectorRows.affine(count, rate, out[BY_I1], 0, out[BY_I1_LOG_J]);
      VectorRows.affine(count, rate, out[BY_I2], 0, out[BY_I2_LOG_J]);
    }
    VectorRows.affine(count, 1, out[VALUE], -1, out[VALUE]);
  }

  /** The derivatives of a value that is in proportion to p^exponent. */
  private static void byShape(double exponent, double[][] p, int count, double[][] out) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector inverse = broadcast(SPECIES, 1.0).div(fromArray(SPECIES, p[VALUE], at));
      DoubleVector slope = fromArray(SPECIES, out[VALUE], at).mul(exponent).mul(inverse);
      DoubleVector bend = inverse.mul(exponent - 1);
      DoubleVector first = fromArray(SPECIES, p[BY_I1], at);
      DoubleVector second = fromArray(SPECIES, p[BY_I2], at);
      slope.mul(first).intoArray(out[BY_I1], at);
      slope.mul(second).intoArray(out[BY_I2], at);
      bend.mul(first)
          .fma(first, fromArray(SPECIES, p[BY_I1_I1], at))
          .mul(slope)
          .intoArray(out[BY_I1_I1], at);
      bend.mul(first)
          .fma(second, fromArray(SPECIES, p[BY_I1_I2], at))
          .mul(slope)
          .intoArray(out[BY_I1_I2], at);
      bend.mul(second)
          .fma(second, fromArray(SPECIES, p[BY_I2_I2], at))
          .mul(slope)
          .intoArray(out[BY_I2_I2], at);
    }
  }

  /** The derivatives of a value that is in proportion to J^rate. */
  private static void byLogVolume(double rate, int count, double[][] out) {
    VectorRows.affine(count, rate, out[VALUE], 0, out[BY_LOG_J]);
    VectorRows.affine(count, rate * rate, out[VALUE], 0, out[BY_LOG_J_LOG_J]);
  }
}

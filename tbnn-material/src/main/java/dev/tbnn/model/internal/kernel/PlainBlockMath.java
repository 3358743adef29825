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

import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.Region;

/** {@link BlockMath} in plain loops: the twin that the vector code is tested on. */
final class PlainBlockMath implements BlockMath {
  private static final int N = Block.SIZE;

  @Override
  public void isochoric(Block b, int count) {
    for (int p = 0; p < count; p++) {
      b.logJ[p] = Math.log(b.j[p]);
      double factor = inverseCubeRoot(b.j[p] * b.j[p]);
      b.jToMinusTwoThirds[p] = factor;
      b.i1Bar[p] = factor * b.i1[p];
      b.i2Bar[p] = factor * factor * b.i2[p];
    }
  }

  /**
   * A third of the exponent is within 4 %, and two steps of the binomial series reach the last
   * digit. It need not wait for ln J.
   */
  private static double inverseCubeRoot(double x) {
    double y = Double.longBitsToDouble(0x553EF0FF289DD796L - Double.doubleToRawLongBits(x) / 3);
    double e = 1 - (x * y) * (y * y);
    y += (y * e) * ((1.0 / 3 + 2.0 / 9 * e) + e * e * (14.0 / 81 + 35.0 / 243 * e));
    e = 1 - (x * y) * (y * y);
    return y + (y * e) * (1.0 / 3 + 2.0 / 9 * e);
  }

  @Override
  public void locate(Block b, int count, Region region) {
    for (int p = 0; p < count; p++) {
      b.outside[p] = region.contains(b.j[p], b.i1Bar[p], b.i2Bar[p]) ? 0 : 1;
    }
  }

  @Override
  public BlockEnergy shallow(ShallowTable table) {
    ShallowEnergy energy = new ShallowEnergy(table);
    Kinematics state = new Kinematics();
    return (b, count) -> {
      for (int p = 0; p < count; p++) {
        state.at(b.i1Bar[p], b.i2Bar[p], b.logJ[p], b.j[p] * b.jToMinusTwoThirds[p]);
        toPrincipalInvariants(energy.at(state), b, p);
      }
    };
  }

  /** The chain rule from Ī₁, Ī₂ and L = ln J to I₁, I₂ and I₃. */
  private static void toPrincipalInvariants(double[] d, Block b, int p) {
    // At fixed I₁ and I₂, Ī₁ and Ī₂ change with L at these rates.
    double firstRate = -2.0 / 3 * b.i1Bar[p];
    double secondRate = -4.0 / 3 * b.i2Bar[p];
    double byL = d[BY_LOG_J] + firstRate * d[BY_I1] + secondRate * d[BY_I2];
    double byFirstAndL =
        d[BY_I1_LOG_J] + firstRate * d[BY_I1_I1] + secondRate * d[BY_I1_I2] - 2.0 / 3 * d[BY_I1];
    double bySecondAndL =
        d[BY_I2_LOG_J] + firstRate * d[BY_I1_I2] + secondRate * d[BY_I2_I2] - 4.0 / 3 * d[BY_I2];
    double byLTwice =
        d[BY_LOG_J_LOG_J]
            + firstRate * (d[BY_I1_LOG_J] + byFirstAndL)
            + secondRate * (d[BY_I2_LOG_J] + bySecondAndL);
    // ∂Ī₁/∂I₁, ∂Ī₂/∂I₂ and ∂L/∂I₃.
    double first = b.jToMinusTwoThirds[p];
    double second = first * first;
    double third = 0.5 * second * first;
    double[] terms = b.terms;
    terms[p] = d[VALUE];
    terms[N + p] = first * d[BY_I1];
    terms[2 * N + p] = second * d[BY_I2];
    terms[3 * N + p] = third * byL;
    terms[4 * N + p] = second * d[BY_I1_I1];
    terms[5 * N + p] = second * second * d[BY_I2_I2];
    terms[6 * N + p] = third * third * (byLTwice - 2 * byL);
    terms[7 * N + p] = first * second * d[BY_I1_I2];
    terms[8 * N + p] = third * first * byFirstAndL;
    terms[9 * N + p] = third * second * bySecondAndL;
  }
}

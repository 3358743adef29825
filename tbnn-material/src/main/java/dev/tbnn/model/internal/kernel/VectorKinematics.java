package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.definition.Derivatives.BY_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_I2;
import static dev.tbnn.model.definition.Derivatives.VALUE;
import static dev.tbnn.model.definition.Kinematics.place;
import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Kinematics;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** {@link Kinematics} for a block of points: each of its numbers is a row here. */
final class VectorKinematics {
  /** The rows of an order are made when it is first asked for. */
  private final double[][][] sums = new double[Kinematics.ORDERS][0][];

  private final long[] computedAt = new long[Kinematics.ORDERS];
  private final double[] logJ = new double[Block.SIZE];
  private final double[] cubeRootOfJ = new double[Block.SIZE];
  private final double[] square = new double[Block.SIZE];
  private int count;
  private long stateNumber;

  VectorKinematics() {
    Arrays.fill(rows(0)[VALUE], 3);
    Arrays.fill(rows(2)[BY_I1], 1);
    Arrays.fill(rows(-2)[BY_I2], 1);
  }

  /** Moves to the first points of a block. */
  void at(Block block, int points) {
    count = points;
    System.arraycopy(block.i1Bar, 0, sums[place(2)][VALUE], 0, Block.SIZE);
    System.arraycopy(block.i2Bar, 0, sums[place(-2)][VALUE], 0, Block.SIZE);
    System.arraycopy(block.logJ, 0, logJ, 0, Block.SIZE);
    VectorRows.multiply(count, block.j, block.jToMinusTwoThirds, cubeRootOfJ);
    stateNumber++;
  }

  double[] logJ() {
    return logJ;
  }

  /** Multiplies a row by J^(thirds / 3). */
  void multiplyByVolumePower(int thirds, double[] row) {
    double[] base = cubeRootOfJ;
    if (thirds < 0) {
      VectorRows.reciprocal(count, base, square);
      base = square;
    }
    for (int bits = Math.abs(thirds); bits > 0; bits >>= 1) {
      if ((bits & 1) == 1) {
        VectorRows.multiply(count, row, base, row);
      }
      if (bits > 1) {
        VectorRows.multiply(count, base, base, square);
        base = square;
      }
    }
  }

  double[][] powerSum(int order) {
    double[][] sum = rows(order);
    if (computedAt[place(order)] != stateNumber && order != 0 && Math.abs(order) != 2) {
      int unit = Integer.signum(order);
      if (order == unit) {
        solveFirstOrder(rows(1), rows(-1));
        computedAt[place(-order)] = stateNumber;
      } else if (order % 2 == 0) {
        doubleOrder(powerSum(order / 2), powerSum(-order / 2), sum);
      } else {
        addProduct(1, powerSum(unit), powerSum(order - unit), powerSum(order - 3 * unit), sum);
        addProduct(-1, powerSum(-unit), powerSum(order - 2 * unit), sum, sum);
      }
      computedAt[place(order)] = stateNumber;
    }
    return sum;
  }

  private double[][] rows(int order) {
    if (sums[place(order)].length == 0) {
      sums[place(order)] = new double[Derivatives.SIZE][Block.SIZE];
    }
    return sums[place(order)];
  }

  private void solveFirstOrder(double[][] stretches, double[][] inverses) {
    guessFirstOrder(stretches[VALUE], inverses[VALUE]);
    for (int step = 0; step < Kinematics.NEWTON_STEPS; step++) {
      improveFirstOrder(stretches[VALUE], inverses[VALUE]);
    }
    differentiateFirstOrder(stretches, inverses);
  }

  /** Writes sum + sign · p q. */
  private void addProduct(double sign, double[][] p, double[][] q, double[][] sum, double[][] out) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector x = fromArray(SPECIES, p[VALUE], at).mul(sign);
      DoubleVector x1 = fromArray(SPECIES, p[BY_I1], at).mul(sign);
      DoubleVector x2 = fromArray(SPECIES, p[BY_I2], at).mul(sign);
      DoubleVector y = fromArray(SPECIES, q[VALUE], at);
      DoubleVector y1 = fromArray(SPECIES, q[BY_I1], at);
      DoubleVector y2 = fromArray(SPECIES, q[BY_I2], at);
      x.fma(y, fromArray(SPECIES, sum[VALUE], at)).intoArray(out[VALUE], at);
      x1.fma(y, x.fma(y1, fromArray(SPECIES, sum[BY_I1], at))).intoArray(out[BY_I1], at);
      x2.fma(y, x.fma(y2, fromArray(SPECIES, sum[BY_I2], at))).intoArray(out[BY_I2], at);
      x1.add(x1).fma(y1, fromArray(SPECIES, sum[BY_I1_I1], at)).intoArray(out[BY_I1_I1], at);
      x1.fma(y2, x2.fma(y1, fromArray(SPECIES, sum[BY_I1_I2], at))).intoArray(out[BY_I1_I2], at);
      x2.add(x2).fma(y2, fromArray(SPECIES, sum[BY_I2_I2], at)).intoArray(out[BY_I2_I2], at);
    }
    addCurvatures(sign, p, q, BY_I1_I1, out);
    addCurvatures(sign, p, q, BY_I1_I2, out);
    addCurvatures(sign, p, q, BY_I2_I2, out);
  }

  /** Adds sign · (p″ q + p q″) to one of the second derivatives. */
  private void addCurvatures(double sign, double[][] p, double[][] q, int second, double[][] sum) {
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, p[second], at)
          .fma(
              fromArray(SPECIES, q[VALUE], at),
              fromArray(SPECIES, p[VALUE], at).mul(fromArray(SPECIES, q[second], at)))
          .mul(sign)
          .add(fromArray(SPECIES, sum[second], at))
          .intoArray(sum[second], at);
    }
  }

  private void doubleOrder(double[][] p, double[][] q, double[][] out) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector value = fromArray(SPECIES, p[VALUE], at);
      DoubleVector first = fromArray(SPECIES, p[BY_I1], at);
      DoubleVector second = fromArray(SPECIES, p[BY_I2], at);
      value.fma(value, fromArray(SPECIES, q[VALUE], at).mul(-2.0)).intoArray(out[VALUE], at);
      value.mul(first).sub(fromArray(SPECIES, q[BY_I1], at)).mul(2.0).intoArray(out[BY_I1], at);
      value.mul(second).sub(fromArray(SPECIES, q[BY_I2], at)).mul(2.0).intoArray(out[BY_I2], at);
      first
          .fma(first, value.mul(fromArray(SPECIES, p[BY_I1_I1], at)))
          .sub(fromArray(SPECIES, q[BY_I1_I1], at))
          .mul(2.0)
          .intoArray(out[BY_I1_I1], at);
      first
          .fma(second, value.mul(fromArray(SPECIES, p[BY_I1_I2], at)))
          .sub(fromArray(SPECIES, q[BY_I1_I2], at))
          .mul(2.0)
          .intoArray(out[BY_I1_I2], at);
      second
          .fma(second, value.mul(fromArray(SPECIES, p[BY_I2_I2], at)))
          .sub(fromArray(SPECIES, q[BY_I2_I2], at))
          .mul(2.0)
          .intoArray(out[BY_I2_I2], at);
    }
  }

  private void guessFirstOrder(double[] stretches, double[] inverses) {
    double[] i1Bar = sums[place(2)][VALUE];
    double[] i2Bar = sums[place(-2)][VALUE];
    for (int at = 0; at < count; at += LANES) {
      DoubleVector p =
          fromArray(SPECIES, i2Bar, at)
              .add(6.0)
              .sqrt()
              .mul(2.0)
              .add(fromArray(SPECIES, i1Bar, at))
              .sqrt();
      p.intoArray(stretches, at);
      p.add(p).add(fromArray(SPECIES, i2Bar, at)).sqrt().intoArray(inverses, at);
    }
  }

  private void improveFirstOrder(double[] stretches, double[] inverses) {
    double[] i1Bar = sums[place(2)][VALUE];
    double[] i2Bar = sums[place(-2)][VALUE];
    for (int at = 0; at < count; at += LANES) {
      DoubleVector p = fromArray(SPECIES, stretches, at);
      DoubleVector q = fromArray(SPECIES, inverses, at);
      DoubleVector first = p.mul(p).sub(q.add(q)).sub(fromArray(SPECIES, i1Bar, at));
      DoubleVector second = q.mul(q).sub(p.add(p)).sub(fromArray(SPECIES, i2Bar, at));
      DoubleVector u = broadcast(SPECIES, -0.5).div(p.mul(q).sub(1.0));
      q.fma(first, second).fma(u, p).intoArray(stretches, at);
      p.fma(second, first).fma(u, q).intoArray(inverses, at);
    }
  }

  private void differentiateFirstOrder(double[][] stretches, double[][] inverses) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector p = fromArray(SPECIES, stretches[VALUE], at);
      DoubleVector q = fromArray(SPECIES, inverses[VALUE], at);
      DoubleVector u = broadcast(SPECIES, 0.5).div(p.mul(q).sub(1.0));
      DoubleVector uSquared = u.mul(u);
      DoubleVector cube = uSquared.mul(u).mul(-2.0);
      DoubleVector uByI1 = q.fma(q, p).mul(cube);
      DoubleVector uByI2 = p.fma(p, q).mul(cube);
      q.mul(u).intoArray(stretches[BY_I1], at);
      u.intoArray(stretches[BY_I2], at);
      q.fma(uByI1, uSquared).intoArray(stretches[BY_I1_I1], at);
      uByI1.intoArray(stretches[BY_I1_I2], at);
      uByI2.intoArray(stretches[BY_I2_I2], at);
      u.intoArray(inverses[BY_I1], at);
      p.mul(u).intoArray(inverses[BY_I2], at);
      uByI1.intoArray(inverses[BY_I1_I1], at);
      uByI2.intoArray(inverses[BY_I1_I2], at);
      p.fma(uByI2, uSquared).intoArray(inverses[BY_I2_I2], at);
    }
  }
}

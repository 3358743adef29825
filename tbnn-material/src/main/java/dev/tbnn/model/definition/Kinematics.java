package dev.tbnn.model.definition;

import static dev.tbnn.model.definition.Derivatives.BY_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_I2;
import static dev.tbnn.model.definition.Derivatives.VALUE;

/**
 * What the features are made of, at one state. It belongs to one thread.
 *
 * <p>The power sums pₖ = Σ λ̄ᵏ need no eigenvalue, and are smooth at every state. p₂ and p₋₂ are Ī₁
 * and Ī₂, and p₂ₖ = pₖ² − 2 p₋ₖ. Newton's method on that rule gives p₁ and p₋₁. The other odd
 * orders follow from pₖ = p₁ pₖ₋₁ − p₋₁ pₖ₋₂ + pₖ₋₃. A sum is computed when it is first asked for.
 */
public final class Kinematics {
  /** The highest order of a power sum. */
  public static final int MAX_ORDER = 32;

  /** The number of orders, of both signs and 0. */
  public static final int ORDERS = 2 * MAX_ORDER + 1;

  /** After the first guess, these take p₁ and p₋₁ to rounding at any state. */
  public static final int NEWTON_STEPS = 4;

  /** After a step this small the error is below rounding. */
  private static final double LAST_STEP = 1e-8;

  private final double[][] sums = new double[ORDERS][Derivatives.SIZE];
  private double logJ;
  private double cubeRootOfJ;

  /** Counts the states. A sum is up to date if its entry in {@link #computedAt} is this. */
  private long stateNumber;

  private final long[] computedAt = new long[ORDERS];

  public Kinematics() {
    sums[place(0)][VALUE] = 3;
    sums[place(2)][BY_I1] = 1;
    sums[place(-2)][BY_I2] = 1;
  }

  /** Where the sum of an order is kept. */
  public static int place(int order) {
    return MAX_ORDER + order;
  }

  /** Moves to a state. */
  public Kinematics at(double i1Bar, double i2Bar, double logVolume, double cubeRootOfVolume) {
    sums[place(2)][VALUE] = i1Bar;
    sums[place(-2)][VALUE] = i2Bar;
    logJ = logVolume;
    cubeRootOfJ = cubeRootOfVolume;
    stateNumber++;
    return this;
  }

  /** Moves to the state with these principal logarithmic strains. */
  public Kinematics at(double[] strains) {
    double mean = (strains[0] + strains[1] + strains[2]) / 3;
    double i1Bar = 0;
    double i2Bar = 0;
    for (double strain : strains) {
      double square = Math.exp(2 * (strain - mean));
      i1Bar += square;
      i2Bar += 1 / square;
    }
    return at(i1Bar, i2Bar, 3 * mean, Math.exp(mean));
  }

  double logJ() {
    return logJ;
  }

  /** J^(thirds / 3). */
  double volumePower(int thirds) {
    double power = 1;
    double square = thirds < 0 ? 1 / cubeRootOfJ : cubeRootOfJ;
    for (int bits = Math.abs(thirds); bits > 0; bits >>= 1, square *= square) {
      power *= (bits & 1) == 0 ? 1 : square;
    }
    return power;
  }

  /** pₖ and its {@link Derivatives}. */
  double[] powerSum(int order) {
    double[] sum = sums[place(order)];
    if (computedAt[place(order)] != stateNumber && order != 0 && Math.abs(order) != 2) {
      int unit = Integer.signum(order);
      if (order == unit) {
        solveFirstOrder();
        computedAt[place(-order)] = stateNumber;
      } else if (order % 2 == 0) {
        doubleOrder(powerSum(order / 2), powerSum(-order / 2), sum);
      } else {
        System.arraycopy(powerSum(order - 3 * unit), 0, sum, 0, Derivatives.SIZE);
        addProduct(1, powerSum(unit), powerSum(order - unit), sum);
        addProduct(-1, powerSum(-unit), powerSum(order - 2 * unit), sum);
      }
      computedAt[place(order)] = stateNumber;
    }
    return sum;
  }

  /** Adds sign · p q. */
  private static void addProduct(double sign, double[] p, double[] q, double[] sum) {
    double x = p[VALUE];
    double y = q[VALUE];
    sum[VALUE] += sign * x * y;
    sum[BY_I1] += sign * (p[BY_I1] * y + x * q[BY_I1]);
    sum[BY_I2] += sign * (p[BY_I2] * y + x * q[BY_I2]);
    sum[BY_I1_I1] += sign * (p[BY_I1_I1] * y + 2 * p[BY_I1] * q[BY_I1] + x * q[BY_I1_I1]);
    sum[BY_I1_I2] +=
        sign * (p[BY_I1_I2] * y + p[BY_I1] * q[BY_I2] + p[BY_I2] * q[BY_I1] + x * q[BY_I1_I2]);
    sum[BY_I2_I2] += sign * (p[BY_I2_I2] * y + 2 * p[BY_I2] * q[BY_I2] + x * q[BY_I2_I2]);
  }

  /** Writes p² − 2 q. */
  private static void doubleOrder(double[] p, double[] q, double[] out) {
    out[VALUE] = p[VALUE] * p[VALUE] - 2 * q[VALUE];
    out[BY_I1] = 2 * (p[VALUE] * p[BY_I1] - q[BY_I1]);
    out[BY_I2] = 2 * (p[VALUE] * p[BY_I2] - q[BY_I2]);
    out[BY_I1_I1] = 2 * (p[BY_I1] * p[BY_I1] + p[VALUE] * p[BY_I1_I1] - q[BY_I1_I1]);
    out[BY_I1_I2] = 2 * (p[BY_I1] * p[BY_I2] + p[VALUE] * p[BY_I1_I2] - q[BY_I1_I2]);
    out[BY_I2_I2] = 2 * (p[BY_I2] * p[BY_I2] + p[VALUE] * p[BY_I2_I2] - q[BY_I2_I2]);
  }

  /** Solves p² − 2 q = Ī₁ and q² − 2 p = Ī₂. The Jacobian is never singular, since p q ≥ 9. */
  private void solveFirstOrder() {
    double i1Bar = sums[place(2)][VALUE];
    double i2Bar = sums[place(-2)][VALUE];
    double p = Math.sqrt(i1Bar + 2 * Math.sqrt(i2Bar + 6));
    double q = Math.sqrt(i2Bar + 2 * p);
    double u = 0.5 / (p * q - 1);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double first = p * p - 2 * q - i1Bar;
      double second = q * q - 2 * p - i2Bar;
      double pStep = (q * first + second) * u;
      double qStep = (first + p * second) * u;
      p -= pStep;
      q -= qStep;
      if (Math.abs(pStep) + Math.abs(qStep) < LAST_STEP) {
        u *= 2 - 2 * u * (p * q - 1);
        break;
      }
      u = 0.5 / (p * q - 1);
    }
    double uByI1 = -2 * u * u * u * (q * q + p);
    double uByI2 = -2 * u * u * u * (p * p + q);
    double[] stretches = sums[place(1)];
    stretches[VALUE] = p;
    stretches[BY_I1] = q * u;
    stretches[BY_I2] = u;
    stretches[BY_I1_I1] = u * u + q * uByI1;
    stretches[BY_I1_I2] = uByI1;
    stretches[BY_I2_I2] = uByI2;
    double[] inverses = sums[place(-1)];
    inverses[VALUE] = q;
    inverses[BY_I1] = u;
    inverses[BY_I2] = p * u;
    inverses[BY_I1_I1] = uByI1;
    inverses[BY_I1_I2] = uByI2;
    inverses[BY_I2_I2] = u * u + p * uByI2;
  }
}

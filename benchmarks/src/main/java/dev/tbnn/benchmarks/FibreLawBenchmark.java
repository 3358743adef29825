package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Direction;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The law of Gasser, Ogden and Holzapfel with two families, in closed form as a host would have it,
 * with no checks.
 */
@State(Scope.Thread)
public class FibreLawBenchmark {
  /** The same law, as the product names it. */
  static final String LAW = "gasser-ogden-holzapfel:c10=0.05,k1=1,k2=10,kappa=0.1,angle=30,d=0.002";

  private static final double C10 = 0.05;
  private static final double K1 = 1;
  private static final double K2 = 10;
  private static final double KAPPA = 0.1;
  private static final double D = 0.002;

  private final Batch states = States.batch();
  private final double[][] structures = {structure(30), structure(-30)};
  private final double[] c = new double[6];
  private final double[] v = new double[6];
  private final double[] w = new double[6];
  private final double[][] gradients = new double[2][6];

  /** H = κ I + (1 − 3 κ) a ⊗ a. */
  private static double[] structure(double degrees) {
    return Vectors.plus(
        new double[] {KAPPA, KAPPA, KAPPA, 0, 0, 0},
        1 - 3 * KAPPA,
        Direction.inPlane(degrees).dyad(Direction.inPlane(degrees)));
  }

  @Benchmark
  @OperationsPerInvocation(States.COUNT)
  public double fibresByHand() {
    for (int point = 0; point < States.COUNT; point++) {
      evaluate(states, point);
    }
    return states.tangents()[0];
  }

  /**
   * With V = C⁻¹, the tangent is w ⊗ V + V ⊗ w − 2 p V ⊙ V and a product of each family's gradient.
   */
  void evaluate(Batch batch, int point) {
    double j = Tensors.determinant(batch.deformationGradients(), 9 * point);
    Tensors.cofactor(Tensors.rightCauchyGreen(batch.deformationGradients(), 9 * point, c), v);
    double logJ = Math.log(j);
    double factor = Math.exp(-2.0 / 3 * logJ);
    double inverse = 1 / (j * j);
    double energy = C10 * (factor * (c[0] + c[1] + c[2]) - 3) + ((j * j - 1) / 2 - logJ) / D;
    for (int k = 0; k < 6; k++) {
      v[k] *= inverse;
      w[k] = k < 3 ? 2 * C10 * factor : 0;
    }
    for (int family = 0; family < 2; family++) {
      double[] h = structures[family];
      double stretch = factor * Tensors.contract(h, c);
      double strain = Math.max(0, stretch - 1);
      double exponential = Math.exp(K2 * strain * strain);
      double root =
          strain > 0 ? 2 * Math.sqrt(K1 * exponential * (1 + 2 * K2 * strain * strain)) : 0;
      energy += K1 / (2 * K2) * (exponential - 1);
      for (int k = 0; k < 6; k++) {
        w[k] += 2 * K1 * strain * exponential * factor * h[k];
        gradients[family][k] = root * (factor * h[k] - stretch / 3 * v[k]);
      }
    }
    double trace = Tensors.contract(w, c);
    double p = (j * j - 1) / D - trace / 3;
    batch.energies()[point] = energy;
    for (int k = 0; k < 6; k++) {
      batch.stresses()[6 * point + k] = w[k] + p * v[k];
      w[k] = (j * j / D + trace / 9) * v[k] - 2.0 / 3 * w[k];
    }
    writeTangent(p, batch.tangents(), 36 * point);
  }

  private void writeTangent(double p, double[] d, int to) {
    set(d, to, 0, 0, p * (v[0] * v[0] + v[0] * v[0]));
    set(d, to, 0, 1, p * (v[3] * v[3] + v[3] * v[3]));
    set(d, to, 0, 2, p * (v[4] * v[4] + v[4] * v[4]));
    set(d, to, 0, 3, p * (v[0] * v[3] + v[3] * v[0]));
    set(d, to, 0, 4, p * (v[0] * v[4] + v[4] * v[0]));
    set(d, to, 0, 5, p * (v[3] * v[4] + v[4] * v[3]));
    set(d, to, 1, 1, p * (v[1] * v[1] + v[1] * v[1]));
    set(d, to, 1, 2, p * (v[5] * v[5] + v[5] * v[5]));
    set(d, to, 1, 3, p * (v[3] * v[1] + v[1] * v[3]));
    set(d, to, 1, 4, p * (v[3] * v[5] + v[5] * v[3]));
    set(d, to, 1, 5, p * (v[1] * v[5] + v[5] * v[1]));
    set(d, to, 2, 2, p * (v[2] * v[2] + v[2] * v[2]));
    set(d, to, 2, 3, p * (v[4] * v[5] + v[5] * v[4]));
    set(d, to, 2, 4, p * (v[4] * v[2] + v[2] * v[4]));
    set(d, to, 2, 5, p * (v[5] * v[2] + v[2] * v[5]));
    set(d, to, 3, 3, p * (v[0] * v[1] + v[3] * v[3]));
    set(d, to, 3, 4, p * (v[0] * v[5] + v[4] * v[3]));
    set(d, to, 3, 5, p * (v[3] * v[5] + v[4] * v[1]));
    set(d, to, 4, 4, p * (v[0] * v[2] + v[4] * v[4]));
    set(d, to, 4, 5, p * (v[3] * v[2] + v[4] * v[5]));
    set(d, to, 5, 5, p * (v[1] * v[2] + v[5] * v[5]));
  }

  private void set(double[] d, int to, int m, int n, double less) {
    double entry =
        w[m] * v[n]
            + v[m] * w[n]
            + gradients[0][m] * gradients[0][n]
            + gradients[1][m] * gradients[1][n]
            - less;
    d[to + 6 * m + n] = entry;
    d[to + 6 * n + m] = entry;
  }
}

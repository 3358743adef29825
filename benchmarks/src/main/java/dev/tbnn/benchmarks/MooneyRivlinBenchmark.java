package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The Mooney-Rivlin law in closed form, unrolled by hand as a host would have it, with no checks.
 */
@State(Scope.Thread)
public class MooneyRivlinBenchmark {
  private final Batch states = States.batch();

  @Benchmark
  @OperationsPerInvocation(States.COUNT)
  public double byHand() {
    for (int point = 0; point < States.COUNT; point++) {
      evaluate(0.92, 2.37, 20.002, states, point);
    }
    return states.tangents()[0];
  }

  /** Ψ = c10 (Ī₁ − 3) + c01 (Ī₂ − 3) + K (J − 1)² / 2. The tangent is built of I, C and V = C⁻¹. */
  static void evaluate(double c10, double c01, double bulk, Batch batch, int point) {
    double[] f = batch.deformationGradients();
    int at = 9 * point;
    double j =
        f[at] * (f[at + 4] * f[at + 8] - f[at + 5] * f[at + 7])
            - f[at + 1] * (f[at + 3] * f[at + 8] - f[at + 5] * f[at + 6])
            + f[at + 2] * (f[at + 3] * f[at + 7] - f[at + 4] * f[at + 6]);
    double c0 = column(f, at, at);
    double c1 = column(f, at + 1, at + 1);
    double c2 = column(f, at + 2, at + 2);
    double c3 = column(f, at, at + 1);
    double c4 = column(f, at, at + 2);
    double c5 = column(f, at + 1, at + 2);
    double inverse = 1 / (j * j);
    double v0 = (c1 * c2 - c5 * c5) * inverse;
    double v1 = (c0 * c2 - c4 * c4) * inverse;
    double v2 = (c0 * c1 - c3 * c3) * inverse;
    double v3 = (c4 * c5 - c3 * c2) * inverse;
    double v4 = (c3 * c5 - c4 * c1) * inverse;
    double v5 = (c3 * c4 - c0 * c5) * inverse;
    double i1 = c0 + c1 + c2;
    double i2 = (v0 + v1 + v2) * j * j;
    double shrink = Math.pow(j, -2.0 / 3);
    double a = c10 * shrink;
    double b = c01 * shrink * shrink;
    double p = bulk * j * (j - 1) - 2.0 / 3 * a * i1 - 4.0 / 3 * b * i2;
    double q = bulk * j * (2 * j - 1) / 2 + 2.0 / 9 * a * i1 + 8.0 / 9 * b * i2;
    batch.energies()[point] = a * i1 + b * i2 - 3 * (c10 + c01) + bulk / 2 * (j - 1) * (j - 1);
    double[] s = batch.stresses();
    s[6 * point] = 2 * (a + b * (i1 - c0)) + p * v0;
    s[6 * point + 1] = 2 * (a + b * (i1 - c1)) + p * v1;
    s[6 * point + 2] = 2 * (a + b * (i1 - c2)) + p * v2;
    s[6 * point + 3] = p * v3 - 2 * b * c3;
    s[6 * point + 4] = p * v4 - 2 * b * c4;
    s[6 * point + 5] = p * v5 - 2 * b * c5;
    double w0 = q * v0 - 4.0 / 3 * (a + 2 * b * (i1 - c0));
    double w1 = q * v1 - 4.0 / 3 * (a + 2 * b * (i1 - c1));
    double w2 = q * v2 - 4.0 / 3 * (a + 2 * b * (i1 - c2));
    double w3 = q * v3 + 8.0 / 3 * b * c3;
    double w4 = q * v4 + 8.0 / 3 * b * c4;
    double w5 = q * v5 + 8.0 / 3 * b * c5;
    double[] d = batch.tangents();
    int to = 36 * point;
    set(d, to, 0, 0, w0 * v0 + v0 * w0 - p * (v0 * v0 + v0 * v0));
    set(d, to, 0, 1, w0 * v1 + v0 * w1 - p * (v3 * v3 + v3 * v3) + 4 * b);
    set(d, to, 0, 2, w0 * v2 + v0 * w2 - p * (v4 * v4 + v4 * v4) + 4 * b);
    set(d, to, 0, 3, w0 * v3 + v0 * w3 - p * (v0 * v3 + v3 * v0));
    set(d, to, 0, 4, w0 * v4 + v0 * w4 - p * (v0 * v4 + v4 * v0));
    set(d, to, 0, 5, w0 * v5 + v0 * w5 - p * (v3 * v4 + v4 * v3));
    set(d, to, 1, 1, w1 * v1 + v1 * w1 - p * (v1 * v1 + v1 * v1));
    set(d, to, 1, 2, w1 * v2 + v1 * w2 - p * (v5 * v5 + v5 * v5) + 4 * b);
    set(d, to, 1, 3, w1 * v3 + v1 * w3 - p * (v3 * v1 + v1 * v3));
    set(d, to, 1, 4, w1 * v4 + v1 * w4 - p * (v3 * v5 + v5 * v3));
    set(d, to, 1, 5, w1 * v5 + v1 * w5 - p * (v1 * v5 + v5 * v1));
    set(d, to, 2, 2, w2 * v2 + v2 * w2 - p * (v2 * v2 + v2 * v2));
    set(d, to, 2, 3, w2 * v3 + v2 * w3 - p * (v4 * v5 + v5 * v4));
    set(d, to, 2, 4, w2 * v4 + v2 * w4 - p * (v4 * v2 + v2 * v4));
    set(d, to, 2, 5, w2 * v5 + v2 * w5 - p * (v5 * v2 + v2 * v5));
    set(d, to, 3, 3, w3 * v3 + v3 * w3 - p * (v0 * v1 + v3 * v3) - 2 * b);
    set(d, to, 3, 4, w3 * v4 + v3 * w4 - p * (v0 * v5 + v4 * v3));
    set(d, to, 3, 5, w3 * v5 + v3 * w5 - p * (v3 * v5 + v4 * v1));
    set(d, to, 4, 4, w4 * v4 + v4 * w4 - p * (v0 * v2 + v4 * v4) - 2 * b);
    set(d, to, 4, 5, w4 * v5 + v4 * w5 - p * (v3 * v2 + v4 * v5));
    set(d, to, 5, 5, w5 * v5 + v5 * w5 - p * (v1 * v2 + v5 * v5) - 2 * b);
  }

  private static double column(double[] f, int first, int second) {
    return f[first] * f[second] + f[first + 3] * f[second + 3] + f[first + 6] * f[second + 6];
  }

  private static void set(double[] d, int to, int row, int column, double value) {
    d[to + 6 * row + column] = value;
    d[to + 6 * column + row] = value;
  }
}

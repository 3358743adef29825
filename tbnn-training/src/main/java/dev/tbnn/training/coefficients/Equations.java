package dev.tbnn.training.coefficients;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Three linear equations, formed and solved in 70 digits. Near a triple eigenvalue the matrix of
 * inner products has a condition of the gap to the power −4, far beyond what doubles can take.
 */
final class Equations {
  private static final MathContext DIGITS = new MathContext(70);

  private final List<BigDecimal[]> rows = new ArrayList<>();

  void add(double[] factors, double right) {
    rows.add(
        DoubleStream.of(factors[0], factors[1], factors[2], right)
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new));
  }

  /** Adds Σ (test : tensorₐ) cₐ = test : stress. */
  void addProducts(double[] test, double[][] tensors, double[] stress) {
    rows.add(
        Stream.of(tensors[0], tensors[1], tensors[2], stress)
            .map(tensor -> contract(test, tensor))
            .toArray(BigDecimal[]::new));
  }

  /** By Cramer's rule. Equations that are singular to the last digit give zeros. */
  double[] solve() {
    BigDecimal determinant = determinant(0, 1, 2);
    if (determinant.signum() == 0) {
      return new double[3];
    }
    return Stream.of(determinant(3, 1, 2), determinant(0, 3, 2), determinant(0, 1, 3))
        .mapToDouble(
            numerator -> numerator.divide(determinant, MathContext.DECIMAL128).doubleValue())
        .toArray();
  }

  private BigDecimal determinant(int first, int second, int third) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 3; i++) {
      BigDecimal[] next = rows.get((i + 1) % 3);
      BigDecimal[] last = rows.get((i + 2) % 3);
      sum =
          sum.add(
              rows.get(i)[first].multiply(
                  next[second].multiply(last[third]).subtract(next[third].multiply(last[second]))));
    }
    return sum;
  }

  private static BigDecimal contract(double[] a, double[] b) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < 6; k++) {
      sum = sum.add(new BigDecimal(k < 3 ? a[k] : 2 * a[k]).multiply(new BigDecimal(b[k])), DIGITS);
    }
    return sum;
  }
}

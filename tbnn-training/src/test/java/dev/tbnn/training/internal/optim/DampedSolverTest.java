package dev.tbnn.training.internal.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DampedSolverTest {
  @ParameterizedTest
  @CsvSource({"5, 9", "9, 5"})
  void theStepZeroesTheGradientInEitherSpace(int residuals, int unknowns) {
    Random random = new Random(1);
    double[] jacobian = random.doubles(residuals * unknowns).toArray();
    double[] r = random.doubles(residuals).toArray();
    double[] centre = random.doubles(unknowns).toArray();
    try (DampedSolver solver = new DampedSolver(residuals, unknowns)) {
      solver.setJacobian(jacobian);
      assertThat(solver.factor(0.3)).isTrue();
      double[] x = solver.solve(r, centre);
      double[] gradient = Vectors.times(0.3, Vectors.plus(x, -1, centre));
      for (int i = 0; i < residuals; i++) {
        double[] row = Arrays.copyOfRange(jacobian, i * unknowns, (i + 1) * unknowns);
        gradient = Vectors.plus(gradient, r[i] + Vectors.dot(row, x), row);
      }
      assertThat(Vectors.maxAbs(gradient)).isLessThan(1e-12);
      assertThat(solver.determinedDirections(1e-6)).isCloseTo(5, within(1e-2));
    }
  }
}

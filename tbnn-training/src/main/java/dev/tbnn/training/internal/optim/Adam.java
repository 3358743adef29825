package dev.tbnn.training.internal.optim;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.internal.fit.Objective;
import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adam (Kingma and Ba, 2015) with its usual constants, on our own gradients. */
public final class Adam implements Descent.Engine {
  private static final double FIRST_DECAY = 0.9;
  private static final double SECOND_DECAY = 0.999;
  private static final double EPSILON = 1e-8;

  /** Added to a moment, so that a dead weight's never becomes subnormal, which is slow. */
  private static final double TINY = 1e-200;

  private final Problem problem;
  private final double rate;
  private final double[] weights;
  private final int[] bounded;
  private final double[] first;
  private final double[] second;
  private @Nullable Objective objective;
  private int steps;

  public Adam(Problem problem, double[] start, double rate) {
    this.problem = problem;
    this.rate = rate;
    weights = start.clone();
    boolean[] nonNegative = problem.nonNegative();
    bounded = IntStream.range(0, start.length).filter(i -> nonNegative[i]).toArray();
    first = new double[start.length];
    second = new double[start.length];
  }

  @Override
  public void select(List<PointMap> batch) {
    if (objective == null) {
      objective = new Objective(problem, batch);
    }
    objective.select(batch);
  }

  @Override
  public void step() {
    Objective selected = Objects.requireNonNull(objective);
    double[] gradient =
        selected.pullBack(Vectors.times(2.0 / selected.size(), selected.residuals(weights)));
    steps++;
    double root = Math.sqrt(1 - Math.pow(SECOND_DECAY, steps));
    double length = rate * root / (1 - Math.pow(FIRST_DECAY, steps));
    move(weights, gradient, first, second, length, EPSILON * root);
    for (int i : bounded) {
      weights[i] = Math.max(weights[i], 0);
    }
  }

  /** Three short loops, each of which the JIT vectorises. */
  private static void move(
      double[] weights,
      double[] gradient,
      double[] first,
      double[] second,
      double length,
      double epsilon) {
    for (int i = 0; i < weights.length; i++) {
      first[i] = FIRST_DECAY * first[i] + (1 - FIRST_DECAY) * gradient[i] + TINY;
    }
    for (int i = 0; i < weights.length; i++) {
      second[i] = SECOND_DECAY * second[i] + (1 - SECOND_DECAY) * gradient[i] * gradient[i] + TINY;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] -= length * first[i] / (Math.sqrt(second[i]) + epsilon);
    }
  }

  @Override
  public double[] weights() {
    return weights;
  }
}

package dev.tbnn.training.internal.optim;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.fit.Objective;
import dev.tbnn.training.internal.fit.Problem;
import java.util.Arrays;
import java.util.Random;

/**
 * Levenberg-Marquardt with geodesic acceleration, on ‖r‖² + decay · ‖θ‖².
 *
 * <p>A weight that may not be negative is the square of its unknown θ, so every iterate keeps the
 * variant's shape. The decay follows MacKay's evidence rule: it vanishes on clean data, and on
 * noisy data it grows until the network no longer fits the noise.
 */
public final class LevenbergMarquardt {
  private static final int CORRECTIONS = 3;

  /**
   * Training ends once the validation error has not fallen by a hundredth for so many iterations.
   */
  private static final int PATIENCE = 80;

  /** Larger data are fitted a batch at a time, since a step costs the cube of its points. */
  private static final int MAX_BATCH = 300;

  private static final int MAX_TRIALS = 25;

  private final Problem problem;
  private final boolean[] squared;
  private final Batches batches;
  private final Objective objective;
  private double[] unknowns;
  private double damping = 100;
  private double decay = 1e-2;

  private LevenbergMarquardt(Problem problem, double[] start, Random random) {
    this.problem = problem;
    squared = problem.nonNegative();
    batches = new Batches(problem.training(), MAX_BATCH, random);
    objective = new Objective(problem, batches.next());
    unknowns = new double[start.length];
    Arrays.setAll(unknowns, i -> squared[i] ? Math.sqrt(start[i]) : start[i]);
  }

  public static Fit minimise(Problem problem, int iterations, Random random, Progress progress) {
    return new LevenbergMarquardt(problem, problem.initialWeights(random), random)
        .run(iterations, progress);
  }

  private Fit run(int iterations, Progress progress) {
    Validation validation = new Validation(problem, weights(unknowns));
    double[] jacobian = new double[objective.size() * unknowns.length];
    double[] chain = new double[unknowns.length];
    int done = 0;
    try (DampedSolver solver = new DampedSolver(objective.size(), unknowns.length)) {
      for (boolean moving = true; moving && done < iterations; done++) {
        objective.select(batches.next());
        double[] residuals = objective.residuals(weights(unknowns));
        Arrays.setAll(chain, i -> squared[i] ? 2 * unknowns[i] : 1);
        objective.jacobian(chain, jacobian);
        solver.setJacobian(jacobian);
        if (done % 5 == 0) {
          updateDecay(solver, residuals);
        }
        moving = step(solver, residuals);
        moving &= validation.offer(weights(unknowns)) < PATIENCE;
        progress.update(done + 1L, iterations);
      }
    }
    return new Fit(validation.best(), done);
  }

  private void updateDecay(DampedSolver solver, double[] residuals) {
    double determined = solver.determinedDirections(decay);
    double noise = Vectors.squaredNorm(residuals) / Math.max(1, residuals.length - determined);
    // Twice the rule's value: it assumes even noise, and real noise grows with the stress.
    double wanted = 2 * noise * determined / Vectors.squaredNorm(unknowns);
    if (wanted > 0) {
      decay = Math.min(1, Math.max(decay / 3, Math.min(3 * decay, wanted)));
    }
  }

  /** Raises the damping until a step lowers the cost. Returns false if none does. */
  private boolean step(DampedSolver solver, double[] residuals) {
    double cost = cost(residuals, unknowns);
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      if (solver.factor(damping + decay) && tryStep(solver, residuals, cost)) {
        damping = Math.max(damping / 3, 1e-14);
        return true;
      }
      damping = Math.max(damping * 3, decay / 10);
    }
    return false;
  }

  /**
   * Takes the Gauss-Newton step, and corrects it for curvature. At the step's end, r − J δ is the
   * starting residual plus the curvature along δ; solving for that instead adds the geodesic
   * acceleration. Repeating this costs no new factor.
   */
  private boolean tryStep(DampedSolver solver, double[] residuals, double cost) {
    double[] centre = Vectors.times(-decay / (damping + decay), unknowns);
    double[] curved = residuals;
    double[] best = unknowns;
    double least = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass <= CORRECTIONS; pass++) {
      double[] step = solver.solve(curved, centre);
      double[] trial = Vectors.plus(unknowns, 1, step);
      double[] reached = objective.residuals(weights(trial));
      double trialCost = cost(reached, trial);
      if (!(trialCost < least)) {
        break;
      }
      least = trialCost;
      best = trial;
      curved = Vectors.plus(reached, -1, solver.times(step));
    }
    unknowns = least < cost ? best : unknowns;
    return least < cost;
  }

  private double cost(double[] residuals, double[] point) {
    return Vectors.squaredNorm(residuals) + decay * Vectors.squaredNorm(point);
  }

  private double[] weights(double[] point) {
    double[] weights = point.clone();
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= squared[i] ? point[i] : 1;
    }
    return weights;
  }
}

package dev.tbnn.training.internal.optim;

import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * The loop of a first-order optimiser: batches, steps, and the best iterate on the validation
 * points.
 */
public final class Descent {
  private static final int MAX_BATCH = 256;

  /** With batches, validating every step would cost more than the step. */
  private static final int VALIDATION_INTERVAL = 20;

  /** Holds the weights, and moves them down the mean squared residual. */
  public interface Engine {
    /** Takes the points of the coming steps. Their number never changes. */
    void select(List<PointMap> batch);

    /** Takes one step, and sets the weights that may not be negative back to 0. */
    void step();

    double[] weights();
  }

  private Descent() {}

  public static Fit run(
      Problem problem,
      Function<double[], Engine> engines,
      int steps,
      Random random,
      Progress progress) {
    Engine engine = engines.apply(problem.initialWeights(random));
    Batches batches = new Batches(problem.training(), MAX_BATCH, random);
    Validation validation = new Validation(problem, engine.weights());
    for (int step = 1; step <= steps; step++) {
      if (step == 1 || !batches.isWhole()) {
        engine.select(batches.next());
      }
      engine.step();
      if (batches.isWhole() || step % VALIDATION_INTERVAL == 0 || step == steps) {
        validation.offer(engine.weights());
        progress.update(step, steps);
      }
    }
    return new Fit(validation.best(), steps);
  }
}

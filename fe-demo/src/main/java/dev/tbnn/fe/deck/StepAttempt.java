package dev.tbnn.fe.deck;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.NoEquilibriumException;
import dev.tbnn.fe.Increment;
import dev.tbnn.fe.Solver;
import java.util.Optional;
import java.util.function.Consumer;

/** One attempt at a step, which chooses its increments. */
final class StepAttempt {
  /** After an increment with no more iterations than this, the next is half as large again. */
  private static final int EASY = 9;

  /** The search for a stable state ends at increments of this share of the step. */
  private static final double LEAST_FOR_STABILITY = 1e-4;

  /** A load has peaked if the last increment was so many times softer than the step so far. */
  private static final double SOFTENING = 10;

  /** Takes a converged increment, with its number and the step's time. */
  interface Listener {
    void converged(int count, double time, Increment increment, boolean stable);
  }

  private final Step step;
  private final Solver solver;
  private final Consumer<String> log;
  private final double[] start;
  private boolean stable;
  private boolean metInstability;
  private double softening = 1;
  private double done;

  /**
   * The last argument says whether the equilibrium at the start is stable, and so should stay so.
   */
  StepAttempt(Step step, Solver solver, Consumer<String> log, boolean stable) {
    this.step = step;
    this.solver = solver;
    this.log = log;
    this.stable = stable;
    start = solver.displacements();
  }

  /** Returns why it stopped early, if it did. */
  Optional<String> run(boolean seekStability, Listener listener) {
    Step.Timing timing = step.timing();
    double size = timing.first();
    double mark = Math.min(timing.most(), timing.period());
    for (int count = 1; done < timing.period(); ) {
      // A fixed increment that had to be cut still ends where it was meant to.
      double limit = timing.fixed() ? mark : timing.period();
      double target = done + size > limit - 1e-9 * timing.period() ? limit : done + size;
      try {
        Increment increment =
            advance(
                target,
                seekStability
                    && (target - done) / 4
                        >= Math.max(timing.least(), LEAST_FOR_STABILITY * timing.period()));
        listener.converged(count++, target, increment, stable);
        size =
            Math.min(
                timing.most(),
                timing.fixed() || increment.iterations() <= EASY ? 1.5 * size : size);
        mark =
            done < mark
                ? mark
                : mark + timing.most() > (1 - 1e-9) * timing.period()
                    ? timing.period()
                    : mark + timing.most();
      } catch (NoEquilibriumException e) {
        size = (target - done) / 4;
        if (size < Math.max(timing.least(), 1e-9 * timing.period())) {
          return Optional.of(
              stop(
                  hasPeaked()
                      ? "the load has reached its maximum, and there is no equilibrium nearby under"
                          + " a greater one. To go further, prescribe a displacement"
                      : String.valueOf(e.getMessage())));
        }
        log.accept("      cut back to " + Numbers.brief(size, 3) + ": " + e.getMessage());
      }
      if (count > Step.MAX_INCREMENTS + 1) {
        return Optional.of(stop("it takes over 100,000 increments"));
      }
    }
    return Optional.empty();
  }

  /** Whether it refused an unstable equilibrium, and stopped for another cause than the load. */
  boolean lostTheStablePath() {
    return metInstability && !hasPeaked();
  }

  /** Where a support moves, the loads are not known to be the cause. */
  private boolean hasPeaked() {
    double[] now = solver.displacements();
    double rounding = 1e-12 * Vectors.maxAbs(now);
    return softening > SOFTENING
        && !(step.forces().isEmpty() && step.pressures().isEmpty())
        && step.displacements().keySet().stream()
            .allMatch(dof -> Math.abs(now[dof] - start[dof]) <= rounding);
  }

  private Increment advance(double target, boolean mustStayStable) throws NoEquilibriumException {
    Solver.Equilibrium before = solver.equilibrium();
    double[] last = solver.displacements();
    Increment increment = solver.step(target / step.timing().period());
    boolean isStable = solver.isStable();
    if (mustStayStable && stable && !isStable) {
      solver.restore(before);
      metInstability = true;
      throw new NoEquilibriumException(done, "the equilibrium is unstable");
    }
    stable = isStable;
    double[] now = solver.displacements();
    softening =
        Vectors.maxDifference(now, last)
            / (target - done)
            / (Vectors.maxDifference(now, start) / target);
    done = target;
    return increment;
  }

  private String stop(String cause) {
    return "stops at time " + Numbers.brief(done) + ": " + cause;
  }
}

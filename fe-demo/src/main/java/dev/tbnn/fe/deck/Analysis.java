package dev.tbnn.fe.deck;

import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.NoEquilibriumException;
import dev.tbnn.fe.ElementResult;
import dev.tbnn.fe.Increment;
import dev.tbnn.fe.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Takes a deck through its steps, and chooses the increments. */
final class Analysis {

  /** After an increment with no more iterations than this, the next is half as large again. */
  private static final int EASY = 9;

  /** The search for a stable state ends at increments of this share of the step. */
  private static final double LEAST_FOR_STABILITY = 1e-4;

  /** A load has peaked if the last increment was so many times softer than the step so far. */
  private static final double SOFTENING = 10;

  private final Deck deck;
  private final ResultFiles files;
  private final Consumer<String> log;
  private final Solver solver;
  private Step before;
  private final List<String> warnings = new ArrayList<>();
  private boolean stable = true;
  private double mostOutside;

  Analysis(Deck deck, ResultFiles files, int threads, Consumer<String> log) {
    this.deck = deck;
    this.files = files;
    this.log = log;
    Step first = deck.steps.get(0);
    before = new Step(first.line(), first.timing(), Map.of(), Map.of(), Map.of());
    double[] zeros = new double[deck.mesh.size()];
    solver = new Solver(deck.mesh, deck.materials, first.loading(before, zeros, zeros), 0, threads);
  }

  Optional<String> run() {
    log.accept(
        deck.mesh.elements().size()
            + " elements, "
            + deck.mesh.size()
            + " degrees of freedom, "
            + deck.materials.stream().map(Material::name).collect(Collectors.joining(" and ")));
    files.add(
        0,
        solver,
        deck.steps.get(0),
        deck.mesh.elements().stream()
            .map(element -> new ElementResult(new double[6], 1, 1, 0))
            .toList());
    log.accept("step  increment  time      iterations  outside  residuals");
    Optional<String> failure = Optional.empty();
    for (int number = 1; number <= deck.steps.size() && failure.isEmpty(); number++) {
      failure = run(deck.steps.get(number - 1), number);
    }
    log.accept(
        "At most "
            + Numbers.brief(mostOutside, 3)
            + " % of the integration points were outside the training region.");
    warnings.forEach(log);
    return failure;
  }

  private Optional<String> run(Step step, int number) {
    Step.Timing timing = step.timing();
    solver.change(step.loading(before, solver.displacements(), solver.reactions()), 0);
    double[] start = solver.displacements();
    double softening = 1;
    double done = 0;
    double size = timing.first();
    double mark = Math.min(timing.most(), timing.period());
    for (int count = 1; done < timing.period(); ) {
      // A fixed increment that had to be cut still ends where it was meant to.
      double limit = timing.fixed() ? mark : timing.period();
      double target = done + size > limit - 1e-9 * timing.period() ? limit : done + size;
      try {
        double[] last = solver.displacements();
        Increment increment = solver.step(target / timing.period());
        boolean isStable = solver.isStable();
        if (!isStable
            && stable
            && (target - done) / 4
                >= Math.max(timing.least(), LEAST_FOR_STABILITY * timing.period())) {
          solver.undo();
          throw new NoEquilibriumException(done, "the equilibrium is unstable");
        }
        if (!isStable && stable) {
          warnings.add(unstable(number, count, target));
        }
        stable = isStable;
        softening =
            Vectors.maxDifference(solver.displacements(), last)
                / (target - done)
                / (Vectors.maxDifference(solver.displacements(), start) / target);
        report(step, number, count++, target, increment);
        size =
            Math.min(
                timing.most(),
                timing.fixed() || increment.iterations() <= EASY ? 1.5 * size : size);
        done = target;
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
                  step,
                  number,
                  done,
                  softening > SOFTENING && !(step.forces().isEmpty() && step.pressures().isEmpty())
                      ? "the load has reached its maximum, and there is no equilibrium nearby under"
                          + " a greater one. To go further, prescribe a displacement"
                      : String.valueOf(e.getMessage())));
        }
        log.accept("      cut back to " + Numbers.brief(size, 3) + ": " + e.getMessage());
      }
      if (count > Step.MAX_INCREMENTS + 1) {
        return Optional.of(stop(step, number, done, "it takes over 100,000 increments"));
      }
    }

    before = step;
    return Optional.empty();
  }

  private static String unstable(int number, int increment, double time) {
    return "Warning: from increment "
        + increment
        + " of step "
        + number
        + ", at time "
        + Numbers.brief(time, 4)
        + ", the equilibrium is unstable: the stiffness is not positive definite. A real body would"
        + " leave this path. To follow it as it buckles, add a small imperfection.";
  }

  private static String stop(Step step, int number, double done, String cause) {
    return step.line().place()
        + ": step "
        + number
        + " stops at time "
        + Numbers.brief(done)
        + ": "
        + cause
        + ". The converged increments are kept.";
  }

  private void report(Step step, int number, int count, double stepTime, Increment increment) {
    List<ElementResult> results = solver.results();
    double outside =
        100.0
            * results.stream().mapToInt(ElementResult::outside).sum()
            / results.stream().mapToInt(ElementResult::points).sum();
    mostOutside = Math.max(mostOutside, outside);
    files.add(step.timing().start() + stepTime, solver, step, results);
    log.accept(
        String.format(
            Locale.ROOT,
            "%-4d  %-9d  %-8s  %-10d  %5.1f %%  %s",
            number,
            count,
            Numbers.brief(stepTime, 5),
            increment.iterations(),
            outside,
            increment.residuals().stream()
                .map(residual -> String.format(Locale.ROOT, "%.1e", residual))
                .collect(Collectors.joining(" "))));
  }
}

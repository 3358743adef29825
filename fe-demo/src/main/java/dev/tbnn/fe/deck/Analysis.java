package dev.tbnn.fe.deck;

import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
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

/** Takes a deck through its steps, and reports each increment. */
final class Analysis {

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
            + " % of the integration points were outside the training region."
            + (mostOutside > 0 ? " The stresses there are extrapolated." : ""));
    warnings.forEach(log);
    return failure;
  }

  private Optional<String> run(Step step, int number) {
    solver.change(step.loading(before, solver.displacements(), solver.reactions()), 0);
    before = step;
    Solver.Equilibrium start = solver.equilibrium();
    int written = files.count();
    int warned = warnings.size();
    boolean stableAtStart = stable;
    StepAttempt.Listener listener =
        (count, time, increment, isStable) -> {
          if (stable && !isStable) {
            warnings.add(unstable(number, count, time));
          }
          stable = isStable;
          report(step, number, count, time, increment);
        };
    StepAttempt attempt = new StepAttempt(step, solver, log, stable);
    Optional<String> failure = attempt.run(true, listener);
    if (failure.isPresent() && attempt.lostTheStablePath()) {
      log.accept(
          "The stable path "
              + failure.get()
              + ". The step starts again, and accepts unstable states.");
      solver.restore(start);
      files.rewind(written);
      warnings.subList(warned, warnings.size()).clear();
      stable = stableAtStart;
      failure = new StepAttempt(step, solver, log, stable).run(false, listener);
    }
    return failure.map(
        cause ->
            step.line().place()
                + ": step "
                + number
                + " "
                + cause
                + ". The converged increments are kept.");
  }

  private static String unstable(int number, int increment, double time) {
    return "Warning: from increment "
        + increment
        + " of step "
        + number
        + ", at time "
        + Numbers.brief(time, 4)
        + ", the equilibrium is unstable: the stiffness is not positive definite. A real body"
        + " would leave this path. To follow it as it buckles, add a small imperfection.";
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

package dev.tbnn.cli;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.model.Model;
import dev.tbnn.model.json.JsonText;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Time stress and tangent at one point, on one thread, after a warm-up.",
    footer = {"", "Example: tbnn bench models/gent/rivlin-pot --json"})
final class BenchCommand implements Callable<Integer> {
  private static final int WARM_UP_ROUNDS = 12;
  private static final int TIMED_ROUNDS = 7;
  private static final long ROUND_NANOS = 150_000_000;

  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Option(names = "--json", description = "Write JSON instead of CSV.")
  private boolean json;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Material timed = material.load(terminal);
    Evaluator evaluator = timed.newEvaluator();
    Random random = new Random(1);
    Deformation[] states = new Deformation[256];
    Arrays.setAll(states, i -> RandomStates.near(new Deformation(), 0.2, random));
    double[] rounds = new double[WARM_UP_ROUNDS + TIMED_ROUNDS];
    Arrays.setAll(rounds, i -> round(evaluator, states));
    Arrays.sort(rounds, WARM_UP_ROUNDS, rounds.length);
    double median = rounds[WARM_UP_ROUNDS + TIMED_ROUNDS / 2];
    String kernel = timed instanceof Model model ? model.kernel() : "autodiff";
    Tables.summary(
        JsonText.object("ns_per_point", Math.rint(10 * median) / 10, "kernel", kernel),
        json,
        terminal::print);
    return ExitStatus.DONE;
  }

  private static double round(Evaluator evaluator, Deformation[] states) {
    Response response = new Response();
    long start = System.nanoTime();
    long calls = 0;
    while (System.nanoTime() - start < ROUND_NANOS) {
      for (Deformation state : states) {
        evaluator.evaluate(state, response);
      }
      calls += states.length;
    }
    return (double) (System.nanoTime() - start) / calls;
  }
}

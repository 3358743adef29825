package dev.tbnn.benchmarks;

import dev.tbnn.api.Materials;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Sampler;
import dev.tbnn.training.internal.DeepMethod;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Problem;
import dev.tbnn.training.internal.optim.Adam;
import dev.tbnn.training.internal.optim.Descent;
import dev.tbnn.training.internal.optim.Validation;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * An epoch of the paper's protocol for rivlin-pot: an Adam step on 80 points, and validation on 20.
 */
@State(Scope.Thread)
public class EpochBenchmark {
  private final Problem problem = problem();
  private final double[] start = problem.initialWeights(new Random(1));
  private final Validation validation = new Validation(problem, start);
  private Descent.Engine engine = new Adam(problem, start, 0.001);

  @Param("adam")
  public String optimizer = "";

  private static Problem problem() {
    Recipe recipe = new Recipe(Variant.RIVLIN_POT);
    recipe.published = true;
    return DeepMethod.problem(
        recipe,
        PrincipalData.of(new Sampler(100, 0.2, 0, 0).sample(Materials.load("gent"), Progress.NONE)),
        80);
  }

  @Setup
  public void select() {
    engine = optimizer.equals("adam") ? engine : DeepMethod.dl4jEngine(problem, start, 0.001);
    engine.select(problem.training());
  }

  @Benchmark
  public void epoch() {
    engine.step();
    validation.offer(engine.weights());
  }
}

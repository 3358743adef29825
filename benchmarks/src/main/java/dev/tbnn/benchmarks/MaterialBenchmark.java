package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Response;
import dev.tbnn.api.law.Laws;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.internal.store.ModelReader;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Stress and tangent of a shipped model. */
@State(Scope.Thread)
@OperationsPerInvocation(States.COUNT)
public class MaterialBenchmark {
  @Param("gent/rivlin-pot")
  public String model = "";

  /** A kernel; or "jets", for every neuron as a second-order jet. */
  @Param("vector")
  public String route = "";

  private final Batch states = States.batch();
  private final Deformation f = new Deformation();
  private final Response response = new Response();
  private Evaluator evaluator = Materials.load("gent").newEvaluator();

  @Setup
  public void load() {
    LearnedMaterial learned = ModelReader.read(Path.of("models", model));
    evaluator =
        (route.equals("jets")
                ? Laws.of("jets", new JetPotential(States.definition(model)))
                : route.equals("plain") ? learned.withPlainKernel() : learned)
            .newEvaluator();
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int point = 0; point < States.COUNT; point++) {
      evaluator.evaluate(f.set(states.deformationGradients(), 9 * point), response);
      sum += response.tangent(0, 0);
    }
    return sum;
  }

  @Benchmark
  public int batch() {
    return evaluator.evaluate(states);
  }
}

package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Umat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Cauchy stress and DDSDDE of a model or a law, through its public calls. */
@State(Scope.Thread)
@OperationsPerInvocation(States.COUNT)
public class HostBenchmark {
  @Param("models/treloar")
  public String material = "";

  private final Batch states = States.batch(Batch.Measure.JAUMANN);
  private final Deformation f = new Deformation();
  private Umat umat = Umat.of(Materials.load("gent"));
  private Evaluator evaluator = Materials.load("gent").newEvaluator();

  @Setup
  public void load() {
    umat = Umat.of(Materials.load(material));
    evaluator = Materials.load(material).newEvaluator();
  }

  @Benchmark
  public double umatCall() {
    double sum = 0;
    for (int point = 0; point < States.COUNT; point++) {
      umat.call(f.set(states.deformationGradients(), 9 * point));
      sum += umat.ddsdde(0, 0);
    }
    return sum;
  }

  @Benchmark
  public int jaumannBatch() {
    return evaluator.evaluate(states);
  }
}

package dev.tbnn.benchmarks;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.Tensors;
import dev.tbnn.api.law.Laws;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.store.ModelReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Stress and tangent of a 3 × 30 potential at one point, by each route. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 2, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class EvaluationBenchmark {
  private final Definition definition =
      ModelReader.read(Path.of("models", "gent", "rivlin-pot")).definition();
  private final Evaluator vector = evaluator(ArrayMath.best());
  private final Evaluator plain = evaluator(ArrayMath.plain());
  private final Evaluator jets = Laws.of("jets", new JetPotential(definition)).newEvaluator();
  private final Evaluator law = Materials.load("gent").newEvaluator();
  private final Response response = new Response();
  private final Deformation[] states = new Deformation[256];
  private int next;

  public EvaluationBenchmark() {
    Random random = new Random(1);
    Arrays.setAll(states, i -> Tensors.near(new Deformation(), 0.2, random));
    // Only the correction at rest, which is linear in I₃, sets the two routes apart.
    Deformation f = Deformation.ofStretches(1.1, 0.9, 1.05);
    if (Math.abs(jets.evaluate(f).tangent(0, 0) - vector.evaluate(f).tangent(0, 0)) > 1e-9) {
      throw new IllegalStateException("The baseline is not the same network");
    }
  }

  @Benchmark
  public Status vectorKernel() {
    return call(vector);
  }

  @Benchmark
  public Status plainKernel() {
    return call(plain);
  }

  @Benchmark
  public Status secondOrderJets() {
    return call(jets);
  }

  @Benchmark
  public Status gentLaw() {
    return call(law);
  }

  private Status call(Evaluator evaluator) {
    next = (next + 1) % states.length;
    return evaluator.evaluate(states[next], response);
  }

  private Evaluator evaluator(ArrayMath math) {
    return new LearnedMaterial(definition, Provenance.NONE, math).newEvaluator();
  }
}

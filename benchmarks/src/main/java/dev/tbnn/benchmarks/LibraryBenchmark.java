package dev.tbnn.benchmarks;

import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.training.Dl4j;
import java.util.Map;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The 3 × 30 potential in Deeplearning4j, which gives its value alone, and in SameDiff. */
@State(Scope.Thread)
public class LibraryBenchmark {
  private final DeepDefinition definition = States.definition("gent/rivlin-pot");
  private final MultiLayerNetwork network =
      Dl4j.toNetwork(new LearnedMaterial(definition, Provenance.NONE));
  private final INDArray one = Nd4j.ones(DataType.DOUBLE, 1, 3);
  private final INDArray many = Nd4j.ones(DataType.DOUBLE, States.COUNT, 3);
  private final SameDiffTangent graph = new SameDiffTangent(definition);
  private final Map<String, INDArray> feed = graph.feed(States.batch());

  @Benchmark
  public INDArray valueAtOnePoint() {
    return network.output(one);
  }

  @Benchmark
  @OperationsPerInvocation(States.COUNT)
  public INDArray valueInABatch() {
    return network.output(many);
  }

  @Benchmark
  @OperationsPerInvocation(States.COUNT)
  public double[] sameDiff() {
    return graph.tangents(feed);
  }
}

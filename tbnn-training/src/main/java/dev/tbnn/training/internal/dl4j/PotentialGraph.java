package dev.tbnn.training.internal.dl4j;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nd4j.autodiff.samediff.SDVariable;
import org.nd4j.autodiff.samediff.SameDiff;
import org.nd4j.autodiff.samediff.TrainingConfig;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.dataset.MultiDataSet;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;

/** A potential and its loss as a SameDiff graph. */
public final class PotentialGraph implements Dl4jEngine {
  private static final String[] PLACEHOLDERS = {"inputs", "mix", "rows", "rest", "targets", "pick"};

  private final Problem problem;
  private final SameDiff graph = SameDiff.create();
  private final List<SDVariable> parameters;
  private final Map<String, INDArray> feed = new LinkedHashMap<>();
  private double count;

  public PotentialGraph(Problem problem, double[] start, double rate) {
    this.problem = problem;
    int residuals = problem.training().get(0).rows().length;
    int width = problem.rest().rows()[0].length;
    NetworkGraph network =
        new NetworkGraph(graph, problem.layout(), start, placeholder("inputs", -1, 3));
    parameters = network.parameters();
    SDVariable gradient = network.inputGradient(placeholder("mix", -1, problem.form().outputs()));
    SDVariable features = graph.concat(1, network.outputs(), gradient).reshape(-1, 1, width);
    SDVariable raw = placeholder("rows", -1, residuals, width).mul(features).sum(2);
    SDVariable atRest = raw.mul(placeholder("pick", -1, residuals)).sum();
    SDVariable errors =
        raw.sub(placeholder("rest", -1, residuals).mul(atRest))
            .sub(placeholder("targets", -1, residuals));
    graph.math().square(errors).sum("loss").markAsLoss();
    graph.setTrainingConfig(
        TrainingConfig.builder()
            .updater(new org.nd4j.linalg.learning.config.Adam(rate))
            .dataSetFeatureMapping(PLACEHOLDERS)
            .markLabelsUnused()
            .build());
    NetworkGraph.differentiateQuietly(graph);
  }

  private SDVariable placeholder(String name, long... shape) {
    return graph.placeHolder(name, DataType.DOUBLE, shape);
  }

  @Override
  public void select(List<PointMap> batch) {
    BatchArrays arrays = BatchArrays.of(problem, batch);
    INDArray pick = Nd4j.zerosLike(arrays.rest()).putScalar(batch.size(), 0, 1);
    List<INDArray> values =
        List.of(
            arrays.inputs(), arrays.mix(), arrays.rows(), arrays.rest(), arrays.targets(), pick);
    IntStream.range(0, values.size()).forEach(i -> feed.put(PLACEHOLDERS[i], values.get(i)));
    count = arrays.count();
  }

  @Override
  public void step() {
    graph.fit(new MultiDataSet(feed.values().toArray(INDArray[]::new), new INDArray[0]));
    for (int layer = 0; layer < problem.layout().layers(); layer++) {
      if (problem.form().constraint().mustBeNonNegative(layer)) {
        Transforms.max(parameters.get(2 * layer).getArr(), 0, false);
      }
    }
  }

  @Override
  public double[] weights() {
    return flat(parameters.stream().map(SDVariable::getArr));
  }

  @Override
  public double loss() {
    return graph.outputSingle(feed, "loss").getDouble(0) / count;
  }

  @Override
  public double[] gradient() {
    List<String> names = parameters.stream().map(SDVariable::name).toList();
    Map<String, INDArray> gradients = graph.calculateGradients(feed, names);
    return Vectors.times(
        1 / count, flat(names.stream().map(name -> Objects.requireNonNull(gradients.get(name)))));
  }

  private static double[] flat(Stream<INDArray> arrays) {
    return arrays
        .flatMapToDouble(array -> Arrays.stream(array.dup('c').data().asDouble()))
        .toArray();
  }
}

package dev.tbnn.training;

import dev.tbnn.model.definition.Activation;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.BaseActivationFunction;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.shade.jackson.annotation.JsonCreator;
import org.nd4j.shade.jackson.annotation.JsonProperty;

/**
 * The hidden layer of split-pot in Deeplearning4j, where each neuron has an activation of its own.
 * It also names the layer's inputs, so that the network can come back as a model.
 */
public final class SplitPotActivation extends BaseActivationFunction {
  private static final long serialVersionUID = 1L;

  @JsonProperty private final String features;
  @JsonProperty private final String activations;

  @JsonProperty private final String symmetry;

  /**
   * From the names of the features and of the activations, each with spaces between them, and the
   * name of the symmetry.
   */
  @JsonCreator
  public SplitPotActivation(
      @JsonProperty("features") String features,
      @JsonProperty("activations") String activations,
      @JsonProperty("symmetry") String symmetry) {
    this.features = features;
    this.activations = activations;
    this.symmetry = symmetry;
  }

  @Override
  public INDArray getActivation(INDArray in, boolean training) {
    return in.assign(each(in, (activation, z) -> activation.value(z, activation.slope(z))));
  }

  @Override
  public Pair<INDArray, INDArray> backprop(INDArray in, INDArray epsilon) {
    return new Pair<>(in.assign(each(in, Activation::slope)).muli(epsilon), null);
  }

  private INDArray each(INDArray in, ToDoubleBiFunction<Activation, Double> function) {
    List<Activation> neurons =
        Stream.of(activations.split(" ")).map(id -> Activation.byId(id).orElseThrow()).toList();
    double[][] rows = in.toDoubleMatrix();
    for (double[] row : rows) {
      Arrays.setAll(row, n -> function.applyAsDouble(neurons.get(n), row[n]));
    }
    return Nd4j.createFromArray(rows);
  }

  @Override
  public String toString() {
    return symmetry + " split-pot on " + features;
  }
}

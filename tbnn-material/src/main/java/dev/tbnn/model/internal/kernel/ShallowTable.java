package dev.tbnn.model.internal.kernel;

import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.List;

/**
 * A {@link ShallowNetwork} as the kernels and the Fortran loop over it. Nobody changes the arrays.
 *
 * @param features those in use
 * @param linear the weight of each in the linear terms
 * @param neurons the neurons
 * @param constant what is added to the energy
 */
public record ShallowTable(Feature[] features, double[] linear, Row[] neurons, double constant) {
  /**
   * A neuron.
   *
   * @param activation its function
   * @param inputs the places of the features that it sees
   * @param weights the weight of each
   * @param bias what is added to their sum
   * @param output what multiplies the function
   */
  public record Row(
      Activation activation, int[] inputs, double[] weights, double bias, double output) {}

  static ShallowTable of(ShallowNetwork network, double constant) {
    List<Feature> features = network.features();
    return new ShallowTable(
        features.toArray(Feature[]::new),
        features.stream()
            .mapToDouble(feature -> network.linear().getOrDefault(feature, 0.0))
            .toArray(),
        network.neurons().stream()
            .map(
                neuron ->
                    new Row(
                        neuron.activation(),
                        neuron.weights().keySet().stream().mapToInt(features::indexOf).toArray(),
                        neuron.weights().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                        neuron.bias(),
                        neuron.output()))
            .toArray(Row[]::new),
        constant);
  }
}

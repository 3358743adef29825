package dev.tbnn.model.definition;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * split-pot, as files hold it. Nobody changes the array.
 *
 * @param features each has a skip term, and the first are the inputs of the neurons
 * @param activations one for each neuron
 * @param layout the numbers of inputs, neurons and skip terms
 * @param parameters the weights and biases, on the raw features and in the unit of stress
 * @param region where it was trained
 * @param symmetry what its directions leave
 */
public record ShallowDefinition(
    List<Feature> features,
    List<Activation> activations,
    Layout layout,
    double[] parameters,
    Region region,
    Symmetry symmetry)
    implements Definition {
  /** The layout of so many inputs, neurons and features. */
  public static Layout layout(int inputs, int neurons, int features) {
    return new Layout(List.of(inputs, neurons, 1), features);
  }

  public static ShallowDefinition of(ShallowNetwork network, Region region) {
    return of(network, region, Symmetry.ISOTROPIC);
  }

  public static ShallowDefinition of(ShallowNetwork network, Region region, Symmetry symmetry) {
    List<Feature> features = network.features();
    List<Neuron> neurons = network.neurons();
    int inputs = network.inputs().size();
    Layout layout = layout(inputs, neurons.size(), features.size());
    double[] parameters = new double[layout.count()];
    for (int n = 0; n < neurons.size(); n++) {
      for (int i = 0; i < inputs; i++) {
        parameters[inputs * n + i] = neurons.get(n).weights().getOrDefault(features.get(i), 0.0);
      }
      parameters[layout.biases(0) + n] = neurons.get(n).bias();
      parameters[layout.weights(1) + n] = neurons.get(n).output();
    }
    for (int i = 0; i < features.size(); i++) {
      parameters[layout.skipWeights() + i] = network.linear().getOrDefault(features.get(i), 0.0);
    }
    return new ShallowDefinition(
        features,
        neurons.stream().map(Neuron::activation).toList(),
        layout,
        parameters,
        region,
        symmetry);
  }

  /** The terms that are not 0. */
  public ShallowNetwork network() {
    int inputs = layout.inputs(0);
    return new ShallowNetwork(
        weights(layout.skipWeights(), features.size()),
        IntStream.range(0, activations.size())
            .mapToObj(
                n ->
                    new Neuron(
                        activations.get(n),
                        weights(inputs * n, inputs),
                        parameters[layout.biases(0) + n],
                        parameters[layout.weights(1) + n]))
            .toList());
  }

  private Map<Feature, Double> weights(int start, int count) {
    Map<Feature, Double> weights = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      weights.merge(features.get(i), parameters[start + i], Double::sum);
    }
    return weights;
  }

  @Override
  public Variant variant() {
    return Variant.SPLIT_POT;
  }

  @Override
  public Definition withRegion(Region other) {
    return new ShallowDefinition(features, activations, layout, parameters, other, symmetry);
  }

  @Override
  public Guarantee guarantee() {
    return network().guarantee();
  }

  @Override
  public boolean isSeparable() {
    return network().isSeparable();
  }
}

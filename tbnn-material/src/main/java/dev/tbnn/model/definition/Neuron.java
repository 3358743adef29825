package dev.tbnn.model.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The term output · σ(Σ weight · feature + bias).
 *
 * @param activation σ
 * @param weights the weight of each feature that it sees, in a fixed order
 * @param bias what is added to their sum
 * @param output what multiplies σ
 */
public record Neuron(
    Activation activation, Map<Feature, Double> weights, double bias, double output) {
  /** Copies the weights, without those that are 0. */
  public Neuron {
    Map<Feature, Double> seen = new LinkedHashMap<>(weights);
    seen.values().removeIf(weight -> weight == 0);
    weights = Collections.unmodifiableMap(seen);
  }

  /** The same neuron with its output times a factor. */
  public Neuron times(double factor) {
    return new Neuron(activation, weights, bias, factor * output);
  }
}

package dev.tbnn.model.definition;

import dev.tbnn.model.Guarantee;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Ψ = Σ weight · feature + Σ neurons. A {@link ShallowTable} adds the terms that cancel its energy
 * and stress at rest.
 *
 * @param linear the weight of each linear term, in a fixed order
 * @param neurons the neurons
 */
public record ShallowNetwork(Map<Feature, Double> linear, List<Neuron> neurons) {
  /** No energy at all. */
  public static final ShallowNetwork ZERO = new ShallowNetwork(Map.of(), List.of());

  /** Copies the terms, without those that are 0. */
  public ShallowNetwork {
    Map<Feature, Double> used = new LinkedHashMap<>(linear);
    used.values().removeIf(weight -> weight == 0);
    linear = Collections.unmodifiableMap(used);
    neurons = neurons.stream().filter(neuron -> neuron.output() != 0).toList();
  }

  /** One linear term. */
  public static ShallowNetwork of(Feature feature) {
    return new ShallowNetwork(Map.of(feature, 1.0), List.of());
  }

  /** One neuron. */
  public static ShallowNetwork of(Neuron neuron) {
    return new ShallowNetwork(Map.of(), List.of(neuron));
  }

  /** This plus a factor times another. */
  public ShallowNetwork plus(double factor, ShallowNetwork other) {
    Map<Feature, Double> sum = new LinkedHashMap<>(linear);
    other.linear.forEach((feature, weight) -> sum.merge(feature, factor * weight, Double::sum));
    return new ShallowNetwork(
        sum,
        Stream.concat(neurons.stream(), other.neurons.stream().map(neuron -> neuron.times(factor)))
            .toList());
  }

  /** The features that the neurons see. */
  public List<Feature> inputs() {
    return neurons.stream()
        .flatMap(neuron -> neuron.weights().keySet().stream())
        .distinct()
        .toList();
  }

  /** The {@link #inputs}, and then the other features in use. */
  public List<Feature> features() {
    return Stream.concat(inputs().stream(), linear.keySet().stream()).distinct().toList();
  }

  /** Whether no term sees both shape and volume, so that the energy is a sum of two parts. */
  public boolean isSeparable() {
    return Stream.concat(
            linear.keySet().stream().map(Set::of),
            neurons.stream().map(neuron -> neuron.weights().keySet()))
        .allMatch(
            seen ->
                seen.stream().allMatch(Feature::isIsochoric)
                    || seen.stream().allMatch(Feature::isVolumetric));
  }

  /** Whether the signs prove it convex in F, cof F and J. */
  public boolean isPolyconvex() {
    return Stream.concat(Stream.of(linear), neurons.stream().map(Neuron::weights))
            .flatMap(sum -> sum.entrySet().stream())
            .allMatch(term -> term.getKey().isPolyconvexWith(term.getValue()))
        && neurons.stream().allMatch(neuron -> neuron.output() > 0);
  }

  /** The terms that see a direction, or those that see none. */
  public ShallowNetwork part(boolean directional) {
    Map<Feature, Double> terms = new LinkedHashMap<>(linear);
    terms.keySet().removeIf(feature -> feature instanceof Directional != directional);
    return new ShallowNetwork(
        terms,
        neurons.stream()
            .filter(
                neuron ->
                    neuron.weights().keySet().stream().anyMatch(Directional.class::isInstance)
                        == directional)
            .toList());
  }

  /**
   * What the signs prove of Drucker stability. A convex, rising function of convex features is
   * convex.
   */
  public Guarantee guarantee() {
    if (isConvex(feature -> true)) {
      return Guarantee.ALL_STATES;
    }
    return isConvex(feature -> !feature.isVolumetric())
        ? Guarantee.CONSTANT_VOLUME
        : Guarantee.NONE;
  }

  private boolean isConvex(Predicate<Feature> varies) {
    return isConvex(linear, varies)
        && neurons.stream()
            .filter(neuron -> neuron.weights().keySet().stream().anyMatch(varies))
            .allMatch(neuron -> neuron.output() > 0 && isConvex(neuron.weights(), varies));
  }

  private static boolean isConvex(Map<Feature, Double> sum, Predicate<Feature> varies) {
    return sum.entrySet().stream()
        .filter(term -> varies.test(term.getKey()))
        .allMatch(
            term ->
                switch (term.getKey().convexity()) {
                  case LINEAR -> true;
                  case CONVEX -> term.getValue() > 0;
                  case NONE -> false;
                });
  }
}

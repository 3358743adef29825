package dev.tbnn.training.internal.split;

import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.split.SplitFeatures;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which of split-pot's weights may be other than 0, and which may be negative.
 *
 * @param neurons the features that each neuron sees
 * @param terms the features that have a skip term
 * @param guarantee the stability that the signs must prove
 */
record Structure(List<Set<Integer>> neurons, Set<Integer> terms, Guarantee guarantee) {
  static final Set<Integer> FIRST_INVARIANT = Set.of(SplitFeatures.ROOT_I1, SplitFeatures.I1);
  static final Set<Integer> SHAPE = features(SplitFeatures::isIsochoric);
  static final Set<Integer> VOLUME = features(SplitFeatures::isVolumetric);
  static final Set<Integer> SEPARATE = features(i -> SHAPE.contains(i) || VOLUME.contains(i));
  static final Set<Integer> ALL = features(i -> true);

  /** With {@code shape} neurons on {@code inputs}, and {@code volume} on the volume alone. */
  static Structure of(
      int shape, int volume, Set<Integer> inputs, Set<Integer> terms, Guarantee guarantee) {
    return new Structure(
        IntStream.range(0, shape + volume).mapToObj(n -> n < shape ? inputs : VOLUME).toList(),
        terms,
        guarantee);
  }

  private static Set<Integer> features(IntPredicate filter) {
    return IntStream.range(0, SplitFeatures.COUNT)
        .filter(filter)
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The skip terms alone. */
  Structure withoutNeurons() {
    return new Structure(List.of(), terms, guarantee);
  }

  /** Each neuron of shape sees one isochoric input, in turn, so the energy is a sum of curves. */
  Structure additive() {
    return new Structure(
        IntStream.range(0, width())
            .mapToObj(n -> seesShape(n) ? Set.of(n % SplitFeatures.VOLUME) : VOLUME)
            .toList(),
        terms,
        guarantee);
  }

  int width() {
    return neurons.size();
  }

  /** Whether it has only linear terms, and those of any sign. */
  boolean isBare() {
    return neurons.isEmpty() && guarantee == Guarantee.NONE;
  }

  boolean seesShape(int neuron) {
    return !VOLUME.containsAll(neurons.get(neuron));
  }

  /** Whether a neuron has a weight for an input. */
  boolean connects(int neuron, int input) {
    return neurons.get(neuron).contains(input);
  }

  /** Whether a feature has a skip term. That of ln J is the correction at rest. */
  boolean skips(int feature) {
    return terms.contains(feature)
        && feature != SplitFeatures.LOG_VOLUME
        && (feature != SplitFeatures.VOLUME_SQUARED || guarantee != Guarantee.ALL_STATES);
  }

  /** Whether weights on a feature, and the outputs of neurons of its kind, may not be negative. */
  boolean binds(int feature) {
    return SplitFeatures.isVolumetric(feature)
        ? guarantee == Guarantee.ALL_STATES && feature != SplitFeatures.LOG_VOLUME
        : guarantee != Guarantee.NONE;
  }
}

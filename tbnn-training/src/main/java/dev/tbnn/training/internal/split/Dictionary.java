package dev.tbnn.training.internal.split;

import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The terms that a fit may choose from. Each is convex in the logarithmic strain, so weights that
 * are not negative give a Drucker-stable model. The neurons' knots are spread over the data's
 * range.
 *
 * <p>The priors favour Ī₁ and the other low orders, which carry most of a rubber's stress. The
 * remaining terms then enter only as far as the data ask for them.
 */
final class Dictionary {
  /**
   * Neurons on one feature: a ramp and a softplus at each knot.
   *
   * @param knots how many
   * @param width that of a neuron's bend, as a share of the feature's range
   * @param rampPrior the prior of a neuron that keeps stiffening
   * @param softplusPrior that of one that levels off
   */
  record Layer(int knots, double width, double rampPrior, double softplusPrior) {}

  private static final Layer LEADING = new Layer(5, 0.1, 1, 0.15);
  private static final Layer SECONDARY = new Layer(5, 0.25, 0.15, 0.05);
  private static final Layer VOLUMETRIC = new Layer(7, 0.1, 0.15, 0.5);

  private static final Layer SHARP = new Layer(12, 0.02, 0.3, 0.15);

  /** The prior of a linear term beyond the lowest orders. */
  private static final double HIGH_ORDER = 0.5;

  /** Data of a smaller range get no sharper neurons. */
  private static final double LEAST_RANGE = 1e-3;

  private final Predictions data;

  Dictionary(Predictions data) {
    this.data = data;
  }

  /** Functions of Ī₁ alone. */
  List<Term> firstInvariant() {
    return powerMean(2, Feature::shapeMean, Feature::shapePower);
  }

  /** Functions of the isochoric stretches. */
  List<Term> shape() {
    return powerMeans(Feature::shapeMean, Feature::shapePower);
  }

  /** Functions of the full stretches, which couple shape and volume. */
  List<Term> coupled() {
    return powerMeans(Feature::stretchMean, Feature::stretchPower);
  }

  /** Functions of J and of 1 / J. */
  List<Term> volume() {
    List<Term> terms = new ArrayList<>(List.of(linear(Feature.logVolumeSquared(), 1)));
    for (int thirds : new int[] {3, -3}) {
      terms.add(linear(Feature.volumePower(thirds), 1));
      terms.add(linear(Feature.volumePower(2 * thirds), HIGH_ORDER));
      terms.add(linear(Feature.volumePower(4 * thirds), HIGH_ORDER));
      terms.addAll(neurons(Feature.volumePower(thirds), VOLUMETRIC));
    }
    return terms;
  }

  /** Sharp neurons on Ī₁, and the means of the positive orders, whose stress levels off early. */
  List<Term> finerFirstInvariant() {
    Stream<Term> means =
        Feature.orders().stream()
            .filter(k -> k > 2)
            .map(k -> linear(Feature.shapeMean(k), HIGH_ORDER));
    return Stream.concat(means, sharpNeurons(Feature.shapeMean(2)).stream()).toList();
  }

  /** Sharp neurons on each mean of a family. */
  List<Term> finer(IntFunction<Feature> mean) {
    return Feature.orders().stream().flatMap(k -> sharpNeurons(mean.apply(k)).stream()).toList();
  }

  /** Sharp neurons on J and on 1 / J. */
  List<Term> finerVolume() {
    return Stream.of(3, -3)
        .flatMap(thirds -> sharpNeurons(Feature.volumePower(thirds)).stream())
        .toList();
  }

  /**
   * For a feature that is a power less 1. The knots are evenly spaced in its logarithm, so that
   * they resolve both a knee near rest and a steep end.
   */
  private List<Term> sharpNeurons(Feature feature) {
    DoubleSummaryStatistics seen = data.range(feature);
    double least = Math.log1p(seen.getMin());
    double step = Math.max(LEAST_RANGE, Math.log1p(seen.getMax()) - least) / SHARP.knots;
    List<Term> terms = new ArrayList<>();
    for (int knot = 0; knot <= SHARP.knots; knot++) {
      double power = Math.exp(least + knot * step);
      terms.addAll(neuronsAt(feature, power - 1, SHARP.width * SHARP.knots * step * power, SHARP));
    }
    return terms;
  }

  private List<Term> powerMeans(IntFunction<Feature> mean, IntFunction<Feature> power) {
    return Feature.orders().stream().flatMap(k -> powerMean(k, mean, power).stream()).toList();
  }

  private List<Term> powerMean(int k, IntFunction<Feature> mean, IntFunction<Feature> power) {
    List<Term> terms =
        new ArrayList<>(List.of(linear(mean.apply(k), Math.abs(k) <= 2 ? 1 : HIGH_ORDER)));
    if (Math.abs(k) == 2) {
      terms.add(linear(power.apply(k), 1));
    }
    terms.addAll(neurons(mean.apply(k), k == 2 ? LEADING : SECONDARY));
    return terms;
  }

  static Term linear(Feature feature, double prior) {
    return new Term(ShallowNetwork.of(feature), prior);
  }

  List<Term> neurons(Feature feature, Layer layer) {
    DoubleSummaryStatistics seen = data.range(feature);
    double range = Math.max(LEAST_RANGE, seen.getMax() - seen.getMin());
    List<Term> terms = new ArrayList<>();
    for (int knot = 0; knot < layer.knots; knot++) {
      terms.addAll(
          neuronsAt(
              feature,
              seen.getMin() + range * knot / (layer.knots - 1),
              layer.width * range,
              layer));
    }
    return terms;
  }

  private static List<Term> neuronsAt(Feature feature, double knot, double width, Layer layer) {
    return Stream.of(Activation.values())
        .map(
            activation ->
                new Term(
                    ShallowNetwork.of(
                        new Neuron(activation, Map.of(feature, 1 / width), -knot / width, 1)),
                    activation == Activation.RAMP ? layer.rampPrior : layer.softplusPrior))
        .toList();
  }
}

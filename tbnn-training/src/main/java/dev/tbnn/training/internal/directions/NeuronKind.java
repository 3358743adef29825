package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Directional;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Neuron;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The form of a neuron, b σ(Σ wₖ xₖ + c), averaged over its images under the material's symmetry.
 * Its parameters are the wₖ, the two angles of its own fibre if it has one, c and b.
 *
 * @param images for each image, the fixed inputs xₖ as sums of features
 * @param fibreScale the factor on a last input, which is a fibre with a learned direction; 0 for
 *     none
 * @param activation σ
 */
record NeuronKind(
    List<List<Map<Feature, Double>>> images, double fibreScale, Activation activation) {
  NeuronKind with(Activation other) {
    return new NeuronKind(images, fibreScale, other);
  }

  /** The signs that take a direction to its four mirror images. */
  private static final double[][] MIRRORS = {{1, 1, 1}, {1, -1, 1}, {1, 1, -1}, {1, -1, -1}};

  /**
   * A fibre this close to a plane of symmetry lies in it. The energy changes by the square of this.
   */
  private static final double IN_PLANE = 0.005;

  /**
   * An image at some parameters: its weight on each of the {@link Reading#inputs}, and their
   * derivatives by each parameter before c.
   */
  record Image(double[] weights, double[][] derivatives) {}

  /** Sees each axis, I₁ and a fibre of its own. */
  static NeuronKind orthotropic(Scales scales) {
    List<Map<Feature, Double>> inputs =
        scales.inputs(
            List.of(
                List.of(Direction.AXIS_1), List.of(Direction.AXIS_2), List.of(Direction.AXIS_3)));
    return new NeuronKind(
        Collections.nCopies(MIRRORS.length, inputs), scales.fibre(), Activation.SOFTPLUS);
  }

  /**
   * Has an image about each of some directions, and sees I₁ and the stretch along and across that
   * direction.
   */
  static NeuronKind about(List<Direction> directions, Scales scales) {
    return new NeuronKind(
        directions.stream()
            .map(
                along -> {
                  Axes frame =
                      Axes.of(
                          along, Math.abs(along.x()) < 0.9 ? Direction.AXIS_1 : Direction.AXIS_2);
                  return scales.inputs(
                      List.of(List.of(along), List.of(frame.axis(2), frame.axis(3))));
                })
            .toList(),
        0,
        Activation.SOFTPLUS);
  }

  /**
   * The kinds that a symmetry allows. A cube's are about its axes, its body diagonals and its face
   * diagonals.
   */
  static List<NeuronKind> of(Symmetry symmetry, Scales scales) {
    return switch (symmetry) {
      case ORTHOTROPIC -> List.of(orthotropic(scales));
      case CUBIC ->
          IntStream.of(1, 3, 2)
              .mapToObj(entries -> about(cubeDirections(entries), scales))
              .toList();
      default -> List.of(about(List.of(Direction.AXIS_1), scales));
    };
  }

  /** The directions in {−1, 0, 1}³, up to sign, with so many entries that are not 0. */
  private static List<Direction> cubeDirections(int entries) {
    return IntStream.range(14, 27)
        .mapToObj(
            n -> new double[] {Math.floorDiv(n, 9) - 1, Math.floorDiv(n, 3) % 3 - 1, n % 3 - 1})
        .filter(d -> Vectors.squaredNorm(d) == entries)
        .map(Direction::of)
        .toList();
  }

  int fixedInputs() {
    return images.get(0).size();
  }

  boolean hasFibre() {
    return fibreScale > 0;
  }

  /** The place of c among the parameters. */
  int bias() {
    return fixedInputs() + (hasFibre() ? 3 : 0);
  }

  int size() {
    return bias() + 2;
  }

  /** Every weight keeps the neuron polyconvex: only that of J may be negative. */
  List<BoundedLeastSquares.Unknown> unknowns(double decay, double usualBias) {
    List<BoundedLeastSquares.Unknown> unknowns = new ArrayList<>();
    BoundedLeastSquares.Unknown positive = new BoundedLeastSquares.Unknown(0, decay, 0);
    images
        .get(0)
        .forEach(
            input ->
                unknowns.add(
                    input.containsKey(Feature.volume())
                        ? BoundedLeastSquares.Unknown.free(decay, 0)
                        : positive));
    if (hasFibre()) {
      unknowns.addAll(
          List.of(
              positive,
              BoundedLeastSquares.Unknown.free(1e-9, 0),
              BoundedLeastSquares.Unknown.free(1e-9, 0)));
    }
    unknowns.addAll(List.of(BoundedLeastSquares.Unknown.free(decay, usualBias), positive));
    return unknowns;
  }

  Image image(int image, double[] parameters) {
    double[][] derivatives = new double[bias()][];
    int fixed = fixedInputs();
    for (int k = 0; k < fixed; k++) {
      derivatives[k] = onInputs(images.get(image).get(k));
    }
    if (hasFibre()) {
      double turn = parameters[fixed + 1];
      double tilt = parameters[fixed + 2];
      Direction fibre = fibre(image, turn, tilt);
      double factor = 2 * parameters[fixed] * fibreScale;
      derivatives[fixed] = onInputs(Map.of(Feature.fibre(fibre), fibreScale));
      derivatives[fixed + 1] =
          Arrays.copyOf(
              Vectors.times(
                  factor * Math.cos(tilt), fibre.dyad(fibre(image, turn + Math.PI / 2, 0))),
              Reading.INPUTS);
      derivatives[fixed + 2] =
          Arrays.copyOf(
              Vectors.times(factor, fibre.dyad(fibre(image, turn, tilt + Math.PI / 2))),
              Reading.INPUTS);
    }
    double[] weights = new double[Reading.INPUTS];
    for (int k = 0; k < fixed + (hasFibre() ? 1 : 0); k++) {
      weights = Vectors.plus(weights, parameters[k], derivatives[k]);
    }
    return new Image(weights, derivatives);
  }

  /**
   * Its images as neurons of a model. Those that differ by next to nothing, as with a fibre in a
   * plane of symmetry, become one.
   */
  List<Neuron> neurons(double[] parameters) {
    int fixed = fixedInputs();
    Map<Map<Feature, Double>, Double> outputs = new LinkedHashMap<>();
    for (int image = 0; image < images.size(); image++) {
      Map<Feature, Double> weights = new LinkedHashMap<>();
      for (int k = 0; k < fixed; k++) {
        double parameter = parameters[k];
        images
            .get(image)
            .get(k)
            .forEach((feature, weight) -> weights.merge(feature, parameter * weight, Double::sum));
      }
      if (hasFibre()) {
        double[] fibre = fibre(image, parameters[fixed + 1], parameters[fixed + 2]).toArray();
        double sign =
            Arrays.stream(fibre).filter(entry -> Math.abs(entry) >= IN_PLANE).findFirst().orElse(1)
                    < 0
                ? -1
                : 1;
        weights.merge(
            Feature.fibre(
                Direction.of(
                    Arrays.stream(fibre)
                        .map(entry -> Math.abs(entry) < IN_PLANE ? 0 : sign * entry)
                        .toArray())),
            parameters[fixed] * fibreScale,
            Double::sum);
      }
      weights.values().removeIf(weight -> weight == 0);
      outputs.merge(weights, parameters[bias() + 1] / images.size(), Double::sum);
    }
    return outputs.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty())
        .map(entry -> new Neuron(activation, entry.getKey(), parameters[bias()], entry.getValue()))
        .toList();
  }

  private static Direction fibre(int image, double turn, double tilt) {
    double[] signs = MIRRORS[image];
    return new Direction(
        signs[0] * Math.cos(turn) * Math.cos(tilt),
        signs[1] * Math.sin(turn) * Math.cos(tilt),
        signs[2] * Math.sin(tilt));
  }

  /** A sum of fibres, J and ln J as weights on the {@link Reading#inputs}. */
  static double[] onInputs(Map<Feature, Double> sum) {
    double[] weights = new double[Reading.INPUTS];
    sum.forEach(
        (feature, weight) -> {
          if (feature instanceof Directional along) {
            BoundedLeastSquares.addScaled(
                weights, weight, along.direction().dyad(along.direction()), 6);
          } else if (feature.equals(Feature.volume())) {
            weights[Reading.VOLUME] += weight;
          } else {
            weights[Reading.MINUS_LOG_VOLUME] -= weight;
          }
        });
    return weights;
  }
}

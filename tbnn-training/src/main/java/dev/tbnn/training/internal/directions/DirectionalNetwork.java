package dev.tbnn.training.internal.directions;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Directional;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.directions.BoundedLeastSquares.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polyconvex energy of one symmetry while it is fitted: linear terms, and then neurons. Its
 * residuals are those of some {@link Reading}s, in units of their size, and then its stresses at
 * rest.
 */
final class DirectionalNetwork implements BoundedLeastSquares.Residuals {
  /**
   * The weight of a stress at rest, where all the data together have 1. The kernel takes off what
   * remains.
   */
  private static final double REST_WEIGHT = Math.sqrt(0.5);

  /** Tests along the axes cannot tell I₅ from I₄, so its terms have this strong decay. */
  private static final double I5_DECAY = 3e-3;

  private final List<Map<Feature, Double>> linear;
  private final List<NeuronKind> kinds;
  private final List<Reading> readings;
  private final double[][] linearRates;
  private final Units units;

  /**
   * The stress and the energy of a neuron that count as 1, and the weight that makes the data's
   * norm 1.
   */
  private record Units(double stress, double neuron, double weight) {}

  private DirectionalNetwork(
      List<Map<Feature, Double>> linear,
      List<NeuronKind> kinds,
      List<Reading> readings,
      double[][] linearRates,
      Units units) {
    this.linear = linear;
    this.kinds = kinds;
    this.readings = readings;
    this.linearRates = linearRates;
    this.units = units;
  }

  /** The linear terms alone. */
  static DirectionalNetwork of(
      Symmetry symmetry, List<Reading> data, Scales scales, boolean compressible) {
    List<List<Direction>> groups =
        switch (symmetry) {
          case ORTHOTROPIC ->
              List.of(
                  List.of(Direction.AXIS_1), List.of(Direction.AXIS_2), List.of(Direction.AXIS_3));
          case TRANSVERSE ->
              List.of(List.of(Direction.AXIS_1), List.of(Direction.AXIS_2, Direction.AXIS_3));
          default -> List.of(List.of(Direction.AXIS_1, Direction.AXIS_2, Direction.AXIS_3));
        };
    List<Map<Feature, Double>> linear = new ArrayList<>();
    groups.forEach(
        group ->
            linear.addAll(
                List.of(
                    Scales.sum(group, Feature::fibre, 1), Scales.sum(group, Feature::plane, 1))));
    if (symmetry == Symmetry.TRANSVERSE) {
      linear.add(
          Scales.sum(
              List.of(Direction.AXIS_1, Direction.AXIS_2, Direction.AXIS_3), Feature::plane, 1));
    }
    double weights =
        data.stream().mapToDouble(reading -> reading.weight() * reading.weight()).sum();
    double stress =
        Math.sqrt(
            data.stream()
                    .mapToDouble(reading -> Math.pow(reading.weight() * reading.stress(), 2))
                    .sum()
                / weights);
    if (!(stress > 0 && Double.isFinite(stress))) {
      throw new BadInputException("The stresses are all zero, or too large to square.");
    }
    if (compressible) {
      // Where the volume hardly changes, a bulk modulus is far above the stresses.
      double bulk =
          1
              / Math.sqrt(
                  data.stream()
                          .mapToDouble(
                              reading ->
                                  Math.pow(reading.weight() * reading.inputs()[Reading.VOLUME], 2))
                          .sum()
                      / weights);
      linear.addAll(
          List.of(
              Map.of(Feature.volume(), 1.0),
              sum(Feature.volumePower(6), bulk, -2 * bulk),
              sum(Feature.logVolume(), -bulk, bulk)));
    }
    return new DirectionalNetwork(
            linear,
            List.of(),
            List.of(),
            new double[0][],
            new Units(stress, stress / scales.fibre(), 1 / Math.sqrt(weights)))
        .on(data);
  }

  private static Map<Feature, Double> sum(Feature feature, double weight, double onVolume) {
    return ShallowNetwork.ZERO
        .plus(weight, ShallowNetwork.of(feature))
        .plus(onVolume, ShallowNetwork.of(Feature.volume()))
        .linear();
  }

  /** The same terms and units, on other readings. */
  DirectionalNetwork on(List<Reading> data) {
    List<Reading> all = new ArrayList<>(data);
    double[] rest = new Deformation().toArray();
    TensorReadings.DEVIATORIC
        .subList(0, 2)
        .forEach(rate -> all.add(Reading.of(rest, rate, 0, REST_WEIGHT / units.weight)));
    if (linear.contains(Map.of(Feature.volume(), 1.0))) {
      all.add(Reading.of(rest, TensorReadings.SPHERICAL, 0, REST_WEIGHT / units.weight));
    }
    return new DirectionalNetwork(
        linear,
        kinds,
        all,
        all.stream()
            .map(
                reading ->
                    linear.stream()
                        .mapToDouble(
                            term ->
                                term.entrySet().stream()
                                    .mapToDouble(
                                        part -> part.getValue() * reading.rateOf(part.getKey()))
                                    .sum())
                        .toArray())
            .toArray(double[][]::new),
        units);
  }

  /** The same readings with the same weights, at other states. */
  DirectionalNetwork atStates(List<Reading> moved) {
    return on(
        IntStream.range(0, moved.size())
            .mapToObj(r -> moved.get(r).withWeight(readings.get(r).weight()))
            .toList());
  }

  DirectionalNetwork with(NeuronKind kind) {
    return new DirectionalNetwork(
        linear,
        Stream.concat(kinds.stream(), Stream.of(kind)).toList(),
        readings,
        linearRates,
        units);
  }

  List<Unknown> unknowns(double decay, double usualBias) {
    return Stream.concat(
            linear.stream()
                .map(
                    term ->
                        term.keySet().equals(Set.of(Feature.volume()))
                            ? Unknown.free(0, 0)
                            : new Unknown(0, isI5(term) ? I5_DECAY : decay, 0)),
            kinds.stream().flatMap(kind -> kind.unknowns(decay, usualBias).stream()))
        .toList();
  }

  /** Whether a term of a transverse energy goes beyond I₁, I₂ and I₄. */
  private boolean isI5(Map<Feature, Double> term) {
    return linear.contains(
            Scales.sum(List.of(Direction.AXIS_2, Direction.AXIS_3), Feature::plane, 1))
        && term.size() < 3
        && term.keySet().stream()
            .anyMatch(feature -> feature instanceof Directional along && along.ofArea());
  }

  /** A start for the linear terms. */
  double[] linearStart() {
    return linear.stream().mapToDouble(term -> 0.01).toArray();
  }

  /** The factor that takes each stress to its residual. */
  double[] factors() {
    return readings.stream()
        .mapToDouble(reading -> reading.weight() * units.weight / units.stress)
        .toArray();
  }

  @Override
  public double[] at(double[] parameters) {
    double[] residuals = new double[readings.size()];
    for (int r = 0; r < residuals.length; r++) {
      residuals[r] =
          (Vectors.dot(linearRates[r], parameters) - readings.get(r).stress() / units.stress)
              * readings.get(r).weight()
              * units.weight;
    }
    int at = linear.size();
    for (NeuronKind kind : kinds) {
      add(
          kind,
          Arrays.copyOfRange(parameters, at, at + kind.size()),
          residuals,
          new double[0][],
          at);
      at += kind.size();
    }
    return residuals;
  }

  @Override
  public double[][] jacobian(double[] parameters) {
    double[][] rows = new double[readings.size()][];
    Arrays.setAll(
        rows,
        r ->
            Arrays.copyOf(
                Vectors.times(readings.get(r).weight() * units.weight, linearRates[r]),
                parameters.length));
    int at = linear.size();
    for (NeuronKind kind : kinds) {
      add(
          kind,
          Arrays.copyOfRange(parameters, at, at + kind.size()),
          new double[rows.length],
          rows,
          at);
      at += kind.size();
    }
    return rows;
  }

  /** What one neuron would add to the residuals. */
  double[] column(NeuronKind kind, double[] own) {
    double[] column = new double[readings.size()];
    add(kind, own, column, new double[0][], 0);
    return column;
  }

  /** Adds a neuron to the residuals and, if there are rows, to the Jacobian from a column on. */
  private void add(NeuronKind kind, double[] own, double[] residuals, double[][] rows, int column) {
    int bias = kind.bias();
    double output = own[bias + 1];
    double[] byWeights = new double[Reading.INPUTS];
    for (int i = 0; i < kind.images().size(); i++) {
      NeuronKind.Image image = kind.image(i, own);
      double factor = units.weight * units.neuron / units.stress / kind.images().size();
      double lastSum = Double.NaN;
      double slope = 0;
      for (int r = 0; r < residuals.length; r++) {
        Reading reading = readings.get(r);
        double sum = Vectors.dot(image.weights(), reading.inputs()) + own[bias];
        // The readings of one state follow each other.
        slope = sum == lastSum ? slope : kind.activation().slope(sum);
        lastSum = sum;
        double weight = factor * reading.weight();
        double rate = Vectors.dot(image.weights(), reading.inputRates());
        residuals[r] += weight * output * slope * rate;
        if (rows.length > 0) {
          double bend = weight * output * kind.activation().curvature(sum, slope) * rate;
          for (int k = 0; k < byWeights.length; k++) {
            byWeights[k] =
                bend * reading.inputs()[k] + weight * output * slope * reading.inputRates()[k];
          }
          for (int k = 0; k < bias; k++) {
            rows[r][column + k] += Vectors.dot(byWeights, image.derivatives()[k]);
          }
          rows[r][column + bias] += bend;
          rows[r][column + bias + 1] += weight * slope * rate;
        }
      }
    }
  }

  /** The energy, in the unit of the data. */
  ShallowNetwork energy(double[] parameters) {
    ShallowNetwork energy = ShallowNetwork.ZERO;
    int at = 0;
    for (Map<Feature, Double> term : linear) {
      energy = energy.plus(units.stress * parameters[at++], new ShallowNetwork(term, List.of()));
    }
    for (NeuronKind kind : kinds) {
      energy =
          energy.plus(
              units.neuron,
              new ShallowNetwork(
                  Map.of(), kind.neurons(Arrays.copyOfRange(parameters, at, at + kind.size()))));
      at += kind.size();
    }
    return energy;
  }
}

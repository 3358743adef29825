package dev.tbnn.training.internal.directions;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.Recipe;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits clean data by adding one neuron at a time: of many random ones, that which helps most, given
 * what the others can still do.
 */
final class GrowingFit {
  private static final int NEURONS = 20;
  private static final int CURVE_NEURONS = 8;
  private static final int CURVE_TRIALS = 4;
  private static final int CANDIDATES = 200;
  private static final double DECAY = 5e-9;

  /** A ramp needs large weights to bend sharply. */
  private static final double RAMP_DECAY = 1e-10;

  private static final int ITERATIONS = 100;

  /** The iterations after each new neuron. */
  private static final int SETTLING = 25;

  /** The neurons of the trial fits that choose among a cube's diagonals. */
  private static final int TRIAL_NEURONS = 6;

  private final SplittableRandom random;
  private final List<Reading> readings;
  private final List<NeuronKind> kinds;
  private DirectionalNetwork network;
  private double[] parameters;

  private GrowingFit(
      DirectionalNetwork linear, List<Reading> readings, List<NeuronKind> kinds, long seed) {
    this.readings = readings;
    this.kinds = kinds;
    random = new SplittableRandom(seed);
    network = linear;
    parameters = network.linearStart();
    settle(SETTLING);
  }

  /**
   * A lattice's struts mostly lie along one kind of diagonal. Both kinds are used only if that fits
   * clearly better.
   */
  static GrowingFit of(List<Reading> readings, boolean compressible, Recipe recipe, long seed) {
    Scales scales = Scales.of(readings, compressible);
    DirectionalNetwork linear =
        DirectionalNetwork.of(recipe.symmetry, readings, scales, compressible);
    List<NeuronKind> all = NeuronKind.of(recipe.symmetry, scales);
    List<List<NeuronKind>> choices =
        all.size() == 1
            ? List.of(all)
            : List.of(all.subList(0, 2), List.of(all.get(0), all.get(2)), all);
    int trial = Math.min(TRIAL_NEURONS, recipe.width);
    GrowingFit fit =
        choices.stream()
            .map(kinds -> new GrowingFit(linear, readings, kinds, seed).grown(trial))
            .min(Comparator.comparingDouble(one -> (one.kinds.size() > 2 ? 2 : 1) * one.cost()))
            .orElseThrow();
    fit.grown(Math.min(NEURONS, recipe.width) - trial).settle(recipe.iterations.orElse(ITERATIONS));
    return fit;
  }

  /**
   * The best of some trials is grown on. Ramps suit a law whose fibres start to bear load at a
   * kink.
   */
  static GrowingFit ofCleanCurves(List<Reading> readings, Recipe recipe) {
    Scales scales = Scales.of(readings, false);
    DirectionalNetwork linear = DirectionalNetwork.of(recipe.symmetry, readings, scales, false);
    int neurons = Math.min(CURVE_NEURONS, recipe.width);
    GrowingFit best =
        IntStream.range(0, CURVE_TRIALS)
            .parallel()
            .mapToObj(
                trial ->
                    new GrowingFit(
                            linear,
                            readings,
                            withRamps(NeuronKind.of(recipe.symmetry, scales)),
                            CURVE_TRIALS * recipe.seed + trial)
                        .grown(neurons / 2))
            .toList()
            .stream()
            .min(Comparator.comparingDouble(GrowingFit::cost))
            .orElseThrow();
    best.grown(neurons - neurons / 2).settle(recipe.iterations.orElse(ITERATIONS));
    return best;
  }

  private double cost() {
    return Vectors.squaredNorm(network.at(parameters));
  }

  private static List<NeuronKind> withRamps(List<NeuronKind> kinds) {
    return kinds.stream().flatMap(kind -> Stream.of(kind, kind.with(Activation.RAMP))).toList();
  }

  DirectionalNetwork network() {
    return network;
  }

  double[] parameters() {
    return parameters;
  }

  List<BoundedLeastSquares.Unknown> unknowns() {
    return network.unknowns(
        kinds.stream().anyMatch(kind -> kind.activation() == Activation.RAMP) ? RAMP_DECAY : DECAY,
        0);
  }

  private GrowingFit grown(int neurons) {
    for (int n = 0; n < neurons; n++) {
      grow();
      settle(SETTLING);
    }
    return this;
  }

  ShallowNetwork energy() {
    return network.energy(parameters);
  }

  /** Goes on with other readings. */
  ShallowNetwork refitted(List<Reading> others) {
    network = network.on(others);
    settle(ITERATIONS);
    return energy();
  }

  private void settle(int iterations) {
    parameters = BoundedLeastSquares.minimise(network, unknowns(), parameters, iterations);
  }

  private void grow() {
    List<BoundedLeastSquares.Unknown> unknowns = unknowns();
    int[] free =
        IntStream.range(0, parameters.length)
            .filter(k -> parameters[k] > unknowns.get(k).least())
            .toArray();
    double[] residuals = network.at(parameters);
    double[][] jacobian = network.jacobian(parameters);
    double[][] gram = BoundedLeastSquares.gram(jacobian);
    double[] gradient = BoundedLeastSquares.transposeTimes(jacobian, residuals);
    double[] ridge = unknowns.stream().mapToDouble(unknown -> 1e-4).toArray();
    double most = Double.NEGATIVE_INFINITY;
    NeuronKind best = kinds.get(0);
    double[] bestParameters = candidate(best);
    for (int tried = 0; tried < CANDIDATES; tried++) {
      NeuronKind kind = kinds.get(random.nextInt(kinds.size()));
      double[] own = candidate(kind);
      double[] column = network.column(kind, own);
      double[] overlap = BoundedLeastSquares.transposeTimes(jacobian, column);
      double[] imitation = BoundedLeastSquares.solve(gram, ridge, free, overlap);
      double square = Vectors.squaredNorm(column) - Vectors.dot(overlap, imitation) + DECAY;
      double output = (Vectors.dot(gradient, imitation) - Vectors.dot(column, residuals)) / square;
      if (output * Math.abs(output) * square > most) {
        most = output * Math.abs(output) * square;
        own[own.length - 1] =
            Math.max(output / 10, 1e-4 / Math.max(1, Math.sqrt(Vectors.squaredNorm(column))));
        best = kind;
        bestParameters = own;
      }
    }
    network = network.with(best);
    parameters =
        DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(bestParameters)).toArray();
  }

  /** A neuron with the output 1 that sees one or two inputs, and bends within the data. */
  private double[] candidate(NeuronKind kind) {
    double[] own = new double[kind.size()];
    double steepness =
        2 * Math.exp(random.nextDouble(kind.activation() == Activation.RAMP ? 4.5 : 2.5));
    for (int taken = 0; taken < 2; taken++) {
      int input = random.nextInt(kind.fixedInputs());
      boolean negative =
          kind.images().get(0).get(input).containsKey(Feature.volume()) && random.nextBoolean();
      own[input] = (negative ? -steepness : steepness) * random.nextDouble();
    }
    if (kind.hasFibre()) {
      int fixed = kind.fixedInputs();
      // Most fibres lie in a plane of symmetry, and are all that their neuron sees.
      if (random.nextBoolean()) {
        Arrays.fill(own, 0);
      }
      own[fixed] = steepness * random.nextDouble();
      int plane = random.nextInt(5);
      own[fixed + 1] = plane == 0 ? 0 : plane == 1 ? Math.PI / 2 : random.nextDouble(Math.PI / 2);
      own[fixed + 2] = plane > 2 ? 0 : Math.asin(random.nextDouble());
    }
    double[] somewhere = readings.get(random.nextInt(readings.size())).inputs();
    own[kind.bias()] =
        kind.activation() == Activation.RAMP && random.nextBoolean()
            ? 0
            : -random.nextDouble()
                * Vectors.dot(
                    kind.image(random.nextInt(kind.images().size()), own).weights(), somewhere);
    own[kind.bias() + 1] = 1;
    return own;
  }
}

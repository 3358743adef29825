package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Material;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.Recipe;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits curves as the mean of three small networks. They forgive an error in a whole curve's scale
 * to different degrees, since each test is usually of another specimen. Clean data, as from a
 * simulation, get one close fit instead.
 */
final class CurveFit {
  private static final double[] FORGIVEN = {0, 0.3, 0.6};
  private static final int NEURONS = 6;
  private static final double DECAY = 2e-5;
  private static final double USUAL_BIAS = -3;
  private static final int ITERATIONS = 80;

  /** Under this error the data may be clean, and a closer fit is tried. */
  private static final double PERHAPS_CLEAN = 0.08;

  /** That fit is taken if it leaves less than this share of the error. */
  private static final double CLEAN = 0.6;

  /**
   * An orthotropic network can follow each specimen's own scatter, so its error must be under this
   * too.
   */
  private static final double CLEAN_ORTHOTROPIC = 0.007;

  /**
   * If the material's own states change the stresses by more than this share of the error, it is
   * fitted again at those.
   */
  private static final double SAME_STATES = 0.3;

  private final CurveReadings curves;
  private final List<Reading> readings;
  private final int[] curveNumbers;
  private final Recipe recipe;
  private final Function<ShallowNetwork, Material> material;

  /** The function completes an energy with its bulk modulus. */
  CurveFit(CurveReadings curves, Recipe recipe, Function<ShallowNetwork, Material> material) {
    this.curves = curves;
    this.recipe = recipe;
    this.material = material;
    readings = curves.atConstantVolume();
    curveNumbers = curves.curveNumbers();
  }

  ShallowNetwork run() {
    ShallowNetwork mean =
        IntStream.range(0, FORGIVEN.length)
            .parallel()
            .mapToObj(
                i -> fit(FORGIVEN[i], new SplittableRandom(FORGIVEN.length * recipe.seed + i)))
            .toList()
            .stream()
            .reduce(ShallowNetwork.ZERO, (sum, one) -> sum.plus(1.0 / FORGIVEN.length, one));
    double error = error(mean);
    if (!(error < PERHAPS_CLEAN)) {
      return mean;
    }
    GrowingFit grown =
        GrowingFit.ofCleanCurves(evened(curves.atStatesOf(material.apply(mean))), recipe);
    DirectionalNetwork network = grown.network();
    ShallowNetwork close =
        network.energy(atOwnStates(network, 0, grown.unknowns(), grown.parameters()));
    return error(close)
            < Math.min(
                CLEAN * error, recipe.symmetry == Symmetry.ORTHOTROPIC ? CLEAN_ORTHOTROPIC : 1)
        ? close
        : mean;
  }

  /** Gives more weight to curves with small stresses, which tell the matrix from the fibres. */
  private List<Reading> evened(List<Reading> all) {
    Map<Integer, Double> squares =
        IntStream.range(0, all.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    r -> curveNumbers[r],
                    Collectors.averagingDouble(r -> Math.pow(all.get(r).stress(), 2))));
    double greatest = Collections.max(squares.values());
    return IntStream.range(0, all.size())
        .mapToObj(
            r ->
                all.get(r)
                    .withWeight(
                        all.get(r).weight()
                            / Math.sqrt(
                                1e-4 + squares.getOrDefault(curveNumbers[r], greatest) / greatest)))
        .toList();
  }

  private double error(ShallowNetwork energy) {
    double[] stresses = curves.stressesOf(material.apply(energy));
    double[] measured =
        readings.stream().mapToDouble(reading -> reading.weight() * reading.stress()).toArray();
    return Math.sqrt(
        IntStream.range(0, stresses.length)
                .mapToDouble(r -> Math.pow(readings.get(r).weight() * stresses[r] - measured[r], 2))
                .sum()
            / Vectors.squaredNorm(measured));
  }

  private ShallowNetwork fit(double forgiven, SplittableRandom random) {
    Scales scales = Scales.of(readings, false);
    List<NeuronKind> kinds = NeuronKind.of(recipe.symmetry, scales);
    DirectionalNetwork network = DirectionalNetwork.of(recipe.symmetry, readings, scales, false);
    DoubleStream.Builder start = DoubleStream.builder();
    Arrays.stream(network.linearStart()).forEach(start);
    int count = Math.min(NEURONS, recipe.width);
    for (int n = 0; n < count; n++) {
      NeuronKind kind = kinds.get(n % kinds.size());
      network = network.with(kind);
      for (int k = 0; k < kind.fixedInputs(); k++) {
        start.add(
            random.nextDouble(0.5)
                + (!kind.hasFibre() && k == (n + 1) % kind.fixedInputs() ? 2 : 0));
      }
      if (kind.hasFibre()) {
        start
            .add(random.nextDouble(1, 3))
            .add((n + random.nextDouble(0.2, 0.8)) / count * Math.PI / 2)
            .add(random.nextDouble());
      }
      start.add(USUAL_BIAS).add(0.3 / count);
    }
    List<BoundedLeastSquares.Unknown> unknowns = network.unknowns(DECAY, USUAL_BIAS);
    return network.energy(
        atOwnStates(
            network,
            forgiven,
            unknowns,
            BoundedLeastSquares.minimise(
                forgiving(network, forgiven, network.factors()),
                unknowns,
                start.build().toArray(),
                recipe.iterations.orElse(ITERATIONS))));
  }

  /** Goes on with the whole material, if that makes a difference. */
  private double[] atOwnStates(
      DirectionalNetwork network,
      double forgiven,
      List<BoundedLeastSquares.Unknown> unknowns,
      double[] parameters) {
    BoundedLeastSquares.Residuals exact = ofMaterial(network);
    double[] residuals = network.at(parameters);
    return Vectors.squaredNorm(Vectors.plus(exact.at(parameters), -1, residuals))
            < SAME_STATES * SAME_STATES * Vectors.squaredNorm(residuals)
        ? parameters
        : BoundedLeastSquares.minimise(
            forgiving(exact, forgiven, network.factors()),
            unknowns,
            parameters,
            (recipe.iterations.orElse(ITERATIONS) + 1) / 2);
  }

  /** The residuals of the whole material, whose free faces move as it decides. */
  private BoundedLeastSquares.Residuals ofMaterial(DirectionalNetwork network) {
    double[] factors = network.factors();
    return new BoundedLeastSquares.Residuals() {
      @Override
      public double[] at(double[] parameters) {
        double[] residuals = network.at(parameters);
        double[] stresses = curves.stressesOf(material.apply(network.energy(parameters)));
        for (int r = 0; r < stresses.length; r++) {
          residuals[r] = factors[r] * (stresses[r] - readings.get(r).stress());
        }
        return residuals;
      }

      @Override
      public double[][] jacobian(double[] parameters) {
        return network
            .atStates(curves.atStatesOf(material.apply(network.energy(parameters))))
            .jacobian(parameters);
      }
    };
  }

  /**
   * Takes off a share of the part of each curve's residuals that is proportional to its stresses.
   */
  private BoundedLeastSquares.Residuals forgiving(
      BoundedLeastSquares.Residuals plain, double share, double[] factors) {
    int count = curveNumbers[curveNumbers.length - 1] + 1;
    double[] along =
        IntStream.range(0, curveNumbers.length)
            .mapToDouble(r -> factors[r] * readings.get(r).stress())
            .toArray();
    double[] squares = new double[count];
    Arrays.fill(squares, Double.MIN_NORMAL);
    for (int r = 0; r < along.length; r++) {
      squares[curveNumbers[r]] += along[r] * along[r];
    }
    UnaryOperator<double[][]> project =
        rows -> {
          int width = rows[0].length;
          double[][] parts = new double[count][width];
          for (int r = 0; r < along.length; r++) {
            BoundedLeastSquares.addScaled(
                parts[curveNumbers[r]], along[r] / squares[curveNumbers[r]], rows[r], width);
          }
          for (int r = 0; r < along.length; r++) {
            BoundedLeastSquares.addScaled(
                rows[r], -share * along[r], parts[curveNumbers[r]], width);
          }
          return rows;
        };
    return new BoundedLeastSquares.Residuals() {
      @Override
      public double[] at(double[] parameters) {
        double[][] column =
            Arrays.stream(plain.at(parameters))
                .mapToObj(residual -> new double[] {residual})
                .toArray(double[][]::new);
        return Arrays.stream(project.apply(column)).mapToDouble(row -> row[0]).toArray();
      }

      @Override
      public double[][] jacobian(double[] parameters) {
        return project.apply(plain.jacobian(parameters));
      }
    };
  }
}

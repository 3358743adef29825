package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Material;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.Recipe;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits curves as the mean of three small networks. They forgive an error in a whole curve's scale
 * to different degrees, since each test is usually of another specimen.
 */
final class CurveFit {
  private static final double[] FORGIVEN = {0, 0.3, 0.6};
  private static final int NEURONS = 6;
  private static final double DECAY = 2e-5;
  private static final double USUAL_BIAS = -3;
  private static final int ITERATIONS = 80;

  /**
   * If the material's own states change the stresses by more than this share, it is fitted again at
   * those.
   */
  private static final double SAME_STATES = 3e-3;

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
    return IntStream.range(0, FORGIVEN.length)
        .parallel()
        .mapToObj(i -> fit(FORGIVEN[i], new SplittableRandom(FORGIVEN.length * recipe.seed + i)))
        .toList()
        .stream()
        .reduce(ShallowNetwork.ZERO, (sum, one) -> sum.plus(1.0 / FORGIVEN.length, one));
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
    int iterations = recipe.iterations.orElse(ITERATIONS);
    double[] factors = network.factors();
    double[] parameters =
        BoundedLeastSquares.minimise(
            forgiving(network, forgiven, factors), unknowns, start.build().toArray(), iterations);
    BoundedLeastSquares.Residuals exact = atOwnStates(network);
    double[] change = Vectors.plus(exact.at(parameters), -1, network.at(parameters));
    if (Vectors.squaredNorm(change) > SAME_STATES * SAME_STATES) {
      parameters =
          BoundedLeastSquares.minimise(
              forgiving(exact, forgiven, factors), unknowns, parameters, (iterations + 1) / 2);
    }
    return network.energy(parameters);
  }

  /** The residuals of the whole material, whose free faces move as it decides. */
  private BoundedLeastSquares.Residuals atOwnStates(DirectionalNetwork network) {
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
            .on(curves.atStatesOf(material.apply(network.energy(parameters))))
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

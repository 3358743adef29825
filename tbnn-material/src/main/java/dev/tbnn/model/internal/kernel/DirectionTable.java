package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.Direction;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Directional;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A network's terms that see a direction, summed into tensors. With the Green strain e in
 * engineering form, they are s · e + e · T e / 2 + Σ b σ(w · x), for x = (e, J − 1, ln J, 1).
 * Nobody changes the arrays.
 *
 * @param stress s
 * @param stiffness T, row by row
 * @param weights for each neuron, the {@link #INPUTS} entries of w
 * @param outputs for each neuron, b
 * @param softplus how many neurons, at the start, are softplus. The others are ramps.
 */
public record DirectionTable(
    double[] stress, double[] stiffness, double[] weights, double[] outputs, int softplus) {
  public static final int INPUTS = 9;
  static final int BY_J = 6;
  static final int BY_LOG_J = 7;
  static final int BIAS = 8;

  public static DirectionTable of(ShallowNetwork network) {
    ShallowNetwork own = network.part(true);
    List<Neuron> neurons =
        own.neurons().stream()
            .sorted(Comparator.comparing(neuron -> neuron.activation() != Activation.SOFTPLUS))
            .toList();
    double[] areas = sum(own.linear(), true);
    double[] stiffness = new double[36];
    InvariantFrame.cofactorDerivative(0, 4, areas, stiffness);
    // K : cof C has the gradient (tr K) I − K at rest.
    double[] stress = Vectors.plus(sum(own.linear(), false), -1, areas);
    Arrays.setAll(stress, k -> 2 * (stress[k] + (k < 3 ? areas[0] + areas[1] + areas[2] : 0)));
    return new DirectionTable(
        stress,
        stiffness,
        neurons.stream()
            .flatMapToDouble(
                neuron ->
                    DoubleStream.concat(
                        Arrays.stream(Vectors.times(2, sum(neuron.weights(), false))),
                        DoubleStream.of(
                            neuron.weights().getOrDefault(Feature.volume(), 0.0),
                            neuron.weights().getOrDefault(Feature.logVolume(), 0.0),
                            neuron.bias())))
            .toArray(),
        neurons.stream().mapToDouble(Neuron::output).toArray(),
        (int)
            neurons.stream().filter(neuron -> neuron.activation() == Activation.SOFTPLUS).count());
  }

  /** Σ weight · d ⊗ d over the fibres, or over the planes. */
  private static double[] sum(Map<Feature, Double> weights, boolean ofArea) {
    double[] sum = new double[6];
    for (Map.Entry<Feature, Double> term : weights.entrySet()) {
      if (term.getKey() instanceof Directional along && along.ofArea() == ofArea) {
        sum = Vectors.plus(sum, term.getValue(), along.direction().dyad(along.direction()));
      }
    }
    return sum;
  }

  public Activation activation(int neuron) {
    return neuron < softplus ? Activation.SOFTPLUS : Activation.RAMP;
  }

  private double[] restStress() {
    double[] sum = stress.clone();
    for (int n = 0; n < outputs.length; n++) {
      double slope = outputs[n] * activation(n).slope(weights[INPUTS * n + BIAS]);
      for (int k = 0; k < 6; k++) {
        sum[k] +=
            slope
                * (weights[INPUTS * n + k]
                    + (k < 3 ? weights[INPUTS * n + BY_J] + weights[INPUTS * n + BY_LOG_J] : 0));
      }
    }
    return sum;
  }

  /** The mean stress at rest. */
  double restTension() {
    return Arrays.stream(restStress(), 0, 3).sum() / 3;
  }

  double restEnergy() {
    return IntStream.range(0, outputs.length)
        .mapToDouble(
            n -> {
              double bias = weights[INPUTS * n + BIAS];
              return outputs[n] * activation(n).value(bias, activation(n).slope(bias));
            })
        .sum();
  }

  /**
   * Terms of planes that make the stress at rest a pressure. None is negative, so they keep an
   * energy polyconvex.
   */
  ShallowNetwork balance() {
    Spectrum axes = new Spectrum().of(restStress());
    double least = Math.min(axes.value(0), Math.min(axes.value(1), axes.value(2)));
    ShallowNetwork terms = ShallowNetwork.ZERO;
    for (int a = 0; a < 3; a++) {
      terms =
          terms.plus(
              (axes.value(a) - least) / 2,
              ShallowNetwork.of(
                  Feature.plane(
                      new Direction(axes.vector(a, 0), axes.vector(a, 1), axes.vector(a, 2)))));
    }
    return terms;
  }
}

package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.definition.Derivatives.BY_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I1_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J_LOG_J;
import static dev.tbnn.model.definition.Derivatives.VALUE;

import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link ShallowTable}'s energy at one state. It allocates nothing, and belongs to one thread.
 */
public final class ShallowEnergy {
  private final ShallowTable table;
  private final double[][] features;

  /** The energy's first derivative by each feature. */
  private final double[] slopes;

  /** Its second derivative by each feature, from the neurons that see that one alone. */
  private final double[] curvatures;

  // The places of the features that see the shape, and of those that see the volume.
  private final int[] withShape;
  private final int[] withVolume;

  private final double[] neuronInput = new double[Derivatives.SIZE];
  private final double[] energy = new double[Derivatives.SIZE];

  public ShallowEnergy(ShallowTable table) {
    this.table = table;
    features = new double[table.features().length][Derivatives.SIZE];
    slopes = new double[features.length];
    curvatures = new double[features.length];
    withShape =
        IntStream.range(0, features.length)
            .filter(i -> !table.features()[i].isVolumetric())
            .toArray();
    withVolume =
        IntStream.range(0, features.length)
            .filter(i -> !table.features()[i].isIsochoric())
            .toArray();
  }

  /**
   * A network with the terms that cancel its stress at rest: some of {@link
   * DirectionTable#balance}, and one in ln J.
   */
  public static ShallowNetwork freeAtRest(ShallowNetwork network) {
    ShallowNetwork balanced = balanced(network);
    return balanced.plus(-meanStressAtRest(balanced), ShallowNetwork.of(Feature.logVolume()));
  }

  /** The mean stress at rest, which {@link #freeAtRest} takes off. */
  public static double tensionAtRest(ShallowNetwork network) {
    return meanStressAtRest(balanced(network));
  }

  private static ShallowNetwork balanced(ShallowNetwork network) {
    return network.plus(1, DirectionTable.of(network).balance());
  }

  private static double meanStressAtRest(ShallowNetwork network) {
    return atRest(network)[BY_LOG_J] + DirectionTable.of(network).restTension();
  }

  /**
   * The table of a network's terms that see no direction, once it is free of stress and energy at
   * rest.
   */
  public static ShallowTable tableOf(ShallowNetwork network) {
    ShallowNetwork free = freeAtRest(network);
    return ShallowTable.of(
        free.part(false), -atRest(free)[VALUE] - DirectionTable.of(free).restEnergy());
  }

  private static double[] atRest(ShallowNetwork network) {
    return new ShallowEnergy(ShallowTable.of(network.part(false), 0))
        .at(new Kinematics().at(new double[3]));
  }

  /** The energy and its {@link Derivatives}, in an array that the next call overwrites. */
  public double[] at(Kinematics state) {
    double value = table.constant();
    for (int i = 0; i < features.length; i++) {
      table.features()[i].evaluate(state, features[i]);
      slopes[i] = table.linear()[i];
      curvatures[i] = 0;
      value += slopes[i] * features[i][VALUE];
    }
    Arrays.fill(energy, 0);
    for (ShallowTable.Row neuron : table.neurons()) {
      value += add(neuron);
    }
    energy[VALUE] = value;
    addByShape();
    for (int i : withVolume) {
      addByVolume(features[i], slopes[i], curvatures[i]);
    }
    return energy;
  }

  /** The chain rule through the features, for the derivatives by Ī₁ and Ī₂ alone. */
  private void addByShape() {
    double first = 0;
    double second = 0;
    double firstTwice = 0;
    double mixed = 0;
    double secondTwice = 0;
    for (int i : withShape) {
      double[] x = features[i];
      double slope = slopes[i];
      double bent = curvatures[i] * x[BY_I1];
      first += slope * x[BY_I1];
      second += slope * x[BY_I2];
      firstTwice += slope * x[BY_I1_I1] + bent * x[BY_I1];
      mixed += slope * x[BY_I1_I2] + bent * x[BY_I2];
      secondTwice += slope * x[BY_I2_I2] + curvatures[i] * x[BY_I2] * x[BY_I2];
    }
    energy[BY_I1] = first;
    energy[BY_I2] = second;
    energy[BY_I1_I1] += firstTwice;
    energy[BY_I1_I2] += mixed;
    energy[BY_I2_I2] += secondTwice;
  }

  /** The same for the other derivatives, through one feature. */
  private void addByVolume(double[] x, double slope, double curvature) {
    double bent = curvature * x[BY_LOG_J];
    energy[BY_LOG_J] += slope * x[BY_LOG_J];
    energy[BY_LOG_J_LOG_J] += slope * x[BY_LOG_J_LOG_J] + bent * x[BY_LOG_J];
    energy[BY_I1_LOG_J] += slope * x[BY_I1_LOG_J] + bent * x[BY_I1];
    energy[BY_I2_LOG_J] += slope * x[BY_I2_LOG_J] + bent * x[BY_I2];
  }

  /** Adds a neuron's derivatives, and returns its value. */
  private double add(ShallowTable.Row neuron) {
    int[] inputs = neuron.inputs();
    double[] weights = neuron.weights();
    double z =
        neuron.bias()
            + (inputs.length == 1 ? weights[0] * features[inputs[0]][VALUE] : sum(inputs, weights));
    double slope = neuron.activation().slope(z);
    double curvature = neuron.output() * neuron.activation().curvature(z, slope);
    if (inputs.length == 1) {
      slopes[inputs[0]] += neuron.output() * slope * weights[0];
      curvatures[inputs[0]] += curvature * weights[0] * weights[0];
    } else {
      Arrays.fill(neuronInput, 0);
      for (int k = 0; k < inputs.length; k++) {
        slopes[inputs[k]] += neuron.output() * slope * weights[k];
        Derivatives.addScaled(weights[k], features[inputs[k]], neuronInput);
      }
      Derivatives.addOuter(curvature, neuronInput, energy);
    }
    return neuron.output() * neuron.activation().value(z, slope);
  }

  private double sum(int[] inputs, double[] weights) {
    double sum = 0;
    for (int k = 0; k < inputs.length; k++) {
      sum += weights[k] * features[inputs[k]][VALUE];
    }
    return sum;
  }
}

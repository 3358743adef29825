package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.definition.Derivatives.VALUE;

import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.Arrays;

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

  private final double[] neuronInput = new double[Derivatives.SIZE];
  private final double[] energy = new double[Derivatives.SIZE];

  public ShallowEnergy(ShallowTable table) {
    this.table = table;
    features = new double[table.features().length][Derivatives.SIZE];
    slopes = new double[features.length];
    curvatures = new double[features.length];
  }

  /**
   * A network with the terms that cancel its stress at rest: some of {@link
   * DirectionTable#balance}, and one in ln J.
   */
  public static ShallowNetwork freeAtRest(ShallowNetwork network) {
    ShallowNetwork balanced = network.plus(1, DirectionTable.of(network).balance());
    return balanced.plus(-tensionAtRest(network), ShallowNetwork.of(Feature.logVolume()));
  }

  /** The mean stress at rest, which {@link #freeAtRest} takes off. */
  public static double tensionAtRest(ShallowNetwork network) {
    ShallowNetwork balanced = network.plus(1, DirectionTable.of(network).balance());
    return atRest(balanced)[Derivatives.BY_LOG_J] + DirectionTable.of(balanced).restTension();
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
    Arrays.fill(energy, 0);
    energy[VALUE] = table.constant();
    for (int i = 0; i < features.length; i++) {
      table.features()[i].evaluate(state, features[i]);
      slopes[i] = table.linear()[i];
      curvatures[i] = 0;
      energy[VALUE] += slopes[i] * features[i][VALUE];
    }
    for (ShallowTable.Row neuron : table.neurons()) {
      add(neuron);
    }
    for (int i = 0; i < features.length; i++) {
      Derivatives.addScaled(slopes[i], features[i], energy);
      Derivatives.addOuter(curvatures[i], features[i], energy);
    }
    return energy;
  }

  private void add(ShallowTable.Row neuron) {
    int[] inputs = neuron.inputs();
    double[] weights = neuron.weights();
    double z = neuron.bias();
    for (int k = 0; k < inputs.length; k++) {
      z += weights[k] * features[inputs[k]][VALUE];
    }
    double slope = neuron.activation().slope(z);
    double curvature = neuron.output() * neuron.activation().curvature(z, slope);
    energy[VALUE] += neuron.output() * neuron.activation().value(z, slope);
    for (int k = 0; k < inputs.length; k++) {
      slopes[inputs[k]] += neuron.output() * slope * weights[k];
    }
    if (inputs.length == 1) {
      curvatures[inputs[0]] += curvature * weights[0] * weights[0];
    } else {
      Arrays.fill(neuronInput, 0);
      for (int k = 0; k < inputs.length; k++) {
        Derivatives.addScaled(weights[k], features[inputs[k]], neuronInput);
      }
      Derivatives.addOuter(curvature, neuronInput, energy);
    }
  }
}

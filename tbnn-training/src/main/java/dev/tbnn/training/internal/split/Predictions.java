package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Argument;
import dev.tbnn.model.definition.Derivatives;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an energy gives for each of some observations. Each feature is evaluated once. */
final class Predictions {
  /**
   * A feature at each observation, and last at rest.
   *
   * @param values its values
   * @param effects what a slope of 1 by it adds to the observation
   */
  private record Samples(double[] values, double[] effects) {}

  private final List<Observation> observations;
  private final List<Kinematics> states = new ArrayList<>();

  /** What a slope of 1 by each argument adds to each observation. */
  private final double[][] argumentEffects;

  private final Map<Feature, Samples> samples = new HashMap<>();

  Predictions(List<Observation> given) {
    observations = new ArrayList<>(given);
    observations.add(new Observation(new double[3], new double[] {1, 0, 0}, 0));
    argumentEffects = new double[observations.size()][Derivatives.SIZE];
    for (int r = 0; r < observations.size(); r++) {
      Observation o = observations.get(r);
      boolean repeated = r > 0 && Arrays.equals(o.strains(), observations.get(r - 1).strains());
      states.add(repeated ? states.get(r - 1) : new Kinematics().at(o.strains()));
      for (Argument argument : Argument.values()) {
        for (int axis = 0; axis < 3; axis++) {
          argumentEffects[r][Derivatives.first(argument)] +=
              o.weights()[axis] * argument.slope(o.strains(), axis);
        }
      }
    }
  }

  /** For an energy whose neurons see one feature each. Its stress at rest is taken off. */
  double[] of(ShallowNetwork energy) {
    double[] sum = new double[observations.size()];
    for (Map.Entry<Feature, Double> term : energy.linear().entrySet()) {
      sum = Vectors.plus(sum, term.getValue(), samples(term.getKey()).effects);
    }
    for (Neuron neuron : energy.neurons()) {
      Map.Entry<Feature, Double> input = neuron.weights().entrySet().iterator().next();
      Samples x = samples(input.getKey());
      double weight = input.getValue();
      for (int r = 0; r < sum.length; r++) {
        sum[r] +=
            neuron.output()
                * weight
                * x.effects[r]
                * neuron.activation().slope(weight * x.values[r] + neuron.bias());
      }
    }
    double[] predictions = new double[sum.length - 1];
    for (int r = 0; r < predictions.length; r++) {
      predictions[r] = sum[r] - sum[predictions.length] * argumentEffects[r][Derivatives.BY_LOG_J];
    }
    return predictions;
  }

  /** The least and the greatest value of a feature, at the observations and at rest. */
  DoubleSummaryStatistics range(Feature feature) {
    return Arrays.stream(samples(feature).values).summaryStatistics();
  }

  private Samples samples(Feature feature) {
    return samples.computeIfAbsent(feature, this::sample);
  }

  private Samples sample(Feature feature) {
    Samples x = new Samples(new double[states.size()], new double[states.size()]);
    double[] derivatives = new double[Derivatives.SIZE];
    for (int r = 0; r < states.size(); r++) {
      feature.evaluate(states.get(r), derivatives);
      x.values[r] = derivatives[Derivatives.VALUE];
      x.effects[r] = Vectors.dot(argumentEffects[r], derivatives);
    }
    return x;
  }
}

package dev.tbnn.training.internal.fit;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Expansion;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.Scaling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A network to be fitted, and the data as it sees them.
 *
 * @param form the stress representation
 * @param layout the network's shape
 * @param scaling its scaling, for stresses of unit size
 * @param rest the map of the stress at rest
 * @param training the points that are fitted
 * @param validation the points that choose among the iterates
 */
public record Problem(
    Form form,
    Layout layout,
    Scaling scaling,
    PointMap rest,
    List<PointMap> training,
    List<PointMap> validation) {
  /**
   * Inputs this small start the neurons in the curved part of softplus, where they extrapolate most
   * smoothly.
   */
  private static final double INPUT_SPREAD = 0.3;

  /** Takes the first {@code trainingPoints} of the data for training, and the rest to validate. */
  public static Problem of(
      Form form,
      Layout layout,
      Scaling scaling,
      PrincipalData data,
      int trainingPoints,
      Weighting weighting) {
    PointMapper mapper = new PointMapper(form, scaling);
    List<PointMap> maps = new ArrayList<>();
    for (int p = 0; p < data.size(); p++) {
      maps.add(
          mapper.map(data.state(p), data.stresses().get(p), weighting.rows(data.squares().get(p))));
    }
    return new Problem(
        form,
        layout,
        scaling,
        mapper.rest(),
        maps.subList(0, trainingPoints),
        maps.subList(trainingPoints, maps.size()));
  }

  /** The scaling that whitens a form's inputs on the data. */
  public static Scaling scaling(Form form, PrincipalData data) {
    Expansion expansion = new Expansion(form);
    List<double[]> inputs = new ArrayList<>();
    for (int p = 0; p < data.size(); p++) {
      inputs.add(
          Stream.of(expansion.at(data.state(p)).inputs(false)).mapToDouble(Jet::value).toArray());
    }
    // Mixing the inputs keeps convexity, but not monotonicity.
    Whitening whitening = Whitening.of(inputs, 0.2, !form.constraint().mustBeNonNegative(0));
    double[] scales = new double[form.outputs()];
    Arrays.fill(scales, 1 / INPUT_SPREAD);
    return new Scaling(whitening.mean(), Vectors.times(INPUT_SPREAD, whitening.matrix()), scales);
  }

  /** Random starting weights of the form's signs: within ±1/√inputs, as PyTorch draws them. */
  public double[] initialWeights(Random random) {
    double[] weights = new double[layout.count()];
    for (int layer = 0; layer < layout.layers(); layer++) {
      double bound = 1 / Math.sqrt(layout.inputs(layer));
      for (int i = layout.weights(layer); i < layout.weights(layer + 1); i++) {
        weights[i] = bound * (2 * random.nextDouble() - 1);
        // Weights of one sign add up rather than cancel, so they start smaller.
        if (form.constraint().mustBeNonNegative(layer) && i < layout.biases(layer)) {
          weights[i] = 2 * bound * Math.abs(weights[i]);
        }
      }
    }
    return weights;
  }

  /** For each parameter, whether it may not be negative. */
  public boolean[] nonNegative() {
    boolean[] bound = new boolean[layout.count()];
    for (int layer = 0; layer < layout.layers(); layer++) {
      Arrays.fill(
          bound,
          layout.weights(layer),
          layout.biases(layer),
          form.constraint().mustBeNonNegative(layer));
    }
    return bound;
  }
}

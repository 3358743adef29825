package dev.tbnn.training.internal.split;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.training.internal.optim.BoundedLeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of split-pot as a function of the weights that a {@link Structure} lets in. Each
 * unknown is a weight over the size that the data suggest for it, so all are of order one.
 */
final class SplitProblem implements BoundedLeastSquares.Residuals {
  private static final int INPUTS = SplitFeatures.INPUTS;
  private static final int LOG = SplitFeatures.LOG_VOLUME;

  /**
   * The least weight of (ln J)², against one that would carry all the pressure. It outgrows every
   * other term as J goes to 0, so the energy has no bound there.
   */
  private static final double BARRIER = 1e-4;

  /** A bias only places a bend, so it decays less than the weights. */
  private static final double BIAS_DECAY = 0.1;

  /**
   * The evidence rule suits states like the data's. Linear terms of any sign cancel there and part
   * beyond, so on their own they get more decay than that.
   */
  private static final double CAUTION = 4;

  private final Structure structure;
  private final Layout layout;
  private final double[] sizes;
  private final double[] lower;
  private final double[] prior;
  private final int[] places;
  private final List<Observation> observations;

  /**
   * A problem whose sizes come from {@code typical}, so that solutions carry over to other data.
   */
  SplitProblem(Structure structure, List<Observation> typical, List<Observation> observations) {
    this.structure = structure;
    this.observations = observations;
    layout = new Layout(List.of(INPUTS, structure.width(), 1), SplitFeatures.COUNT);
    sizes = new double[layout.count()];
    lower = new double[sizes.length];
    prior = new double[sizes.length];
    double[] ranges = new double[SplitFeatures.COUNT];
    double[] slopes = new double[SplitFeatures.COUNT];
    for (int feature = 0; feature < SplitFeatures.COUNT; feature++) {
      int at = feature;
      ranges[feature] =
          Math.max(
              1e-12, typical.stream().mapToDouble(o -> Math.abs(o.features()[at])).max().orElse(0));
      slopes[feature] = slopeAlone(typical, feature);
      if (structure.skips(feature)) {
        boolean barrier = feature == SplitFeatures.LOG_VOLUME_SQUARED;
        open(
            layout.skipWeights() + feature, slopes[feature], barrier ? BARRIER : bound(feature), 1);
      }
    }
    for (int n = 0; n < structure.width(); n++) {
      int lead = structure.seesShape(n) ? SplitFeatures.ROOT_I1 : SplitFeatures.VOLUME;
      int unit = structure.seesShape(n) ? lead : SplitFeatures.VOLUME_SQUARED;
      open(layout.weights(1) + n, slopes[unit] * ranges[unit], bound(lead), 1);
      open(layout.biases(0) + n, 1, Double.NEGATIVE_INFINITY, BIAS_DECAY);
      for (int i = 0; i < INPUTS; i++) {
        if (structure.connects(n, i)) {
          open(INPUTS * n + i, 1 / ranges[i], bound(i), 1);
        }
      }
    }
    places = IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0).toArray();
  }

  /** The weight with which a skip term alone would have the size of the data of its kind. */
  private static double slopeAlone(List<Observation> observations, int feature) {
    double targets = 0;
    double effects = 0;
    for (Observation o : observations) {
      boolean pressure = Math.abs(o.effects()[LOG]) > 1e-6 * Vectors.maxAbs(o.effects());
      if (pressure == SplitFeatures.isVolumetric(feature)) {
        targets += o.target() * o.target();
        effects +=
            Math.pow(
                o.effects()[feature] - (feature == SplitFeatures.VOLUME ? o.effects()[LOG] : 0), 2);
      }
    }
    return effects > 0 ? Math.sqrt(targets / effects) : 0;
  }

  private double bound(int feature) {
    return structure.binds(feature) ? 0 : Double.NEGATIVE_INFINITY;
  }

  private void open(int place, double size, double bound, double weight) {
    sizes[place] = size;
    lower[place] = bound;
    prior[place] = weight;
  }

  Layout layout() {
    return layout;
  }

  /** A fit from random weights, with the neurons' bends spread over the data. */
  BoundedLeastSquares start(Random random) {
    double[] all = new double[sizes.length];
    Arrays.setAll(
        all,
        i ->
            i < layout.biases(0)
                ? random.nextDouble() * 2 - (lower[i] < 0 ? 1 : 0)
                : 0.1 * random.nextDouble() + BARRIER);
    for (int n = 0; n < structure.width(); n++) {
      all[layout.biases(0) + n] =
          -1.5
              * random.nextDouble()
              * IntStream.range(INPUTS * n, INPUTS * (n + 1))
                  .mapToDouble(i -> sizes[i] > 0 ? all[i] : 0)
                  .sum();
    }
    return start(select(all), 1e-3);
  }

  /** A fit that goes on from another's unknowns. */
  BoundedLeastSquares start(double[] unknowns, double decay) {

    return new BoundedLeastSquares(this, unknowns, select(lower), select(prior), decay)
        .withCaution(structure.isBare() ? CAUTION : 1);
  }

  private double[] select(double[] all) {
    return IntStream.of(places).mapToDouble(place -> all[place]).toArray();
  }

  /** The network's parameters. */
  double[] parameters(double[] unknowns) {
    double[] parameters = new double[sizes.length];
    for (int k = 0; k < places.length; k++) {
      parameters[places[k]] = unknowns[k] * sizes[places[k]];
    }
    return parameters;
  }

  @Override
  public double[] at(double[] unknowns, double @Nullable [][] jacobian) {
    double[] p = parameters(unknowns);
    double[] slopes = new double[p.length];
    double[] residuals = new double[observations.size()];
    double[] atRest =
        IntStream.range(0, structure.width())
            .mapToDouble(n -> sigmoid(p[layout.biases(0) + n]))
            .toArray();
    for (int r = 0; r < residuals.length; r++) {
      residuals[r] = predict(observations.get(r), p, atRest, slopes) - observations.get(r).target();
      for (int k = 0; jacobian != null && k < places.length; k++) {
        jacobian[k][r] = slopes[places[k]] * sizes[places[k]];
      }
    }
    return residuals;
  }

  /** An observation's value with the correction at rest, and its slopes by the parameters. */
  private double predict(Observation o, double[] p, double[] atRest, double[] slopes) {
    double[] x = o.features();
    double[] a = o.effects();
    int skips = layout.skipWeights();
    int biases = layout.biases(0);
    int outputs = layout.weights(1);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      slopes[skips + i] = a[i] - (i == SplitFeatures.VOLUME ? a[LOG] : 0);
      sum += p[skips + i] * slopes[skips + i];
    }
    for (int n = 0; n < atRest.length; n++) {
      double z = p[biases + n];
      double along = 0;
      for (int i = 0; i < INPUTS; i++) {
        z += p[INPUTS * n + i] * x[i];
        along += p[INPUTS * n + i] * a[i];
      }
      double output = p[outputs + n];
      double slope = sigmoid(z);
      double bend = slope * (1 - slope) * along;
      double rest = a[LOG] * (p[INPUTS * n + SplitFeatures.VOLUME] + p[INPUTS * n + LOG]);
      slopes[outputs + n] = slope * along - atRest[n] * rest;
      slopes[biases + n] = output * (bend - atRest[n] * (1 - atRest[n]) * rest);
      for (int i = 0; i < INPUTS; i++) {
        slopes[INPUTS * n + i] =
            output
                * (slope * a[i]
                    + bend * x[i]
                    - (i >= SplitFeatures.VOLUME ? atRest[n] * a[LOG] : 0));
      }
      sum += output * slopes[outputs + n];
    }
    return sum;
  }

  private static double sigmoid(double z) {
    return 1 / (1 + Math.exp(-z));
  }
}

package dev.tbnn.model.internal.split;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.net.Layout;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ψ = skip · x + Σ outputₙ softplus(weightsₙ · x + biasₙ) + constant, on the raw {@link
 * SplitFeatures}. The correction at rest is in the constant and in the skip term of ln J. Nobody
 * changes the arrays.
 *
 * @param weights six a neuron
 * @param biases one a neuron
 * @param outputs one a neuron
 * @param skip one a feature
 * @param constant what makes the energy 0 at rest
 */
public record SplitNetwork(
    double[] weights, double[] biases, double[] outputs, double[] skip, double constant) {
  private static final int INPUTS = SplitFeatures.INPUTS;

  /** The network of a definition, without the neurons that add nothing. */
  public static SplitNetwork of(Definition definition) {
    Layout layout = definition.layout();
    double[] raw = definition.unscaledParameters();
    int[] live =
        IntStream.range(0, layout.outputs(0))
            .filter(n -> raw[layout.weights(1) + n] != 0)
            .toArray();
    return corrected(
        IntStream.of(live)
            .boxed()
            .flatMapToDouble(n -> Arrays.stream(raw, INPUTS * n, INPUTS * (n + 1)))
            .toArray(),
        IntStream.of(live).mapToDouble(n -> raw[layout.biases(0) + n]).toArray(),
        IntStream.of(live).mapToDouble(n -> raw[layout.weights(1) + n]).toArray(),
        Arrays.copyOfRange(raw, layout.skipWeights(), raw.length));
  }

  private static SplitNetwork corrected(
      double[] weights, double[] biases, double[] outputs, double[] skip) {
    double[] values = new double[biases.length];
    double[] slopes = new double[biases.length];
    ArrayMath.plain().softplus(biases, biases.length, values, slopes);
    skip[SplitFeatures.LOG_VOLUME] = -skip[SplitFeatures.VOLUME];
    for (int n = 0; n < biases.length; n++) {
      skip[SplitFeatures.LOG_VOLUME] -=
          outputs[n]
              * slopes[n]
              * (weights[INPUTS * n + SplitFeatures.VOLUME]
                  + weights[INPUTS * n + SplitFeatures.LOG_VOLUME]);
    }
    return new SplitNetwork(weights, biases, outputs, skip, -Vectors.dot(outputs, values));
  }

  /** Eight numbers a neuron, in a new array: its six weights, its bias and its output weight. */
  public double[] neurons() {
    double[] neurons = new double[8 * width()];
    for (int n = 0; n < width(); n++) {
      System.arraycopy(weights, INPUTS * n, neurons, 8 * n, INPUTS);
      neurons[8 * n + 6] = biases[n];
      neurons[8 * n + 7] = outputs[n];
    }
    return neurons;
  }

  public int width() {
    return biases.length;
  }

  /** Whether no term sees both shape and volume, so that the energy is a sum of two parts. */
  public boolean isSeparable() {
    return skip[SplitFeatures.TOTAL_I1] == 0
        && skip[SplitFeatures.TOTAL_I2] == 0
        && IntStream.range(0, width()).noneMatch(n -> sees(n, true) && sees(n, false));
  }

  /** What the signs prove. A convex, rising function of convex features is convex. */
  public Guarantee guarantee() {
    boolean shape =
        IntStream.range(0, skip.length)
            .filter(i -> !SplitFeatures.isVolumetric(i))
            .allMatch(i -> skip[i] >= 0);
    // a (J − 1) + b (J − 1)² is (a − 2 b) J + b J² and a constant.
    boolean volume =
        skip[SplitFeatures.VOLUME_SQUARED] >= 0
            && skip[SplitFeatures.LOG_VOLUME_SQUARED] >= 0
            && skip[SplitFeatures.VOLUME] >= 2 * skip[SplitFeatures.VOLUME_SQUARED];
    for (int n = 0; n < width(); n++) {
      shape &=
          !sees(n, true)
              || (outputs[n] >= 0
                  && Arrays.stream(weights, INPUTS * n, INPUTS * n + SplitFeatures.VOLUME)
                      .allMatch(w -> w >= 0));
      volume &= outputs[n] >= 0 && weights[INPUTS * n + SplitFeatures.VOLUME] >= 0;
    }
    return !shape ? Guarantee.NONE : volume ? Guarantee.ALL_STATES : Guarantee.CONSTANT_VOLUME;
  }

  private boolean sees(int neuron, boolean isochoric) {
    return IntStream.range(0, INPUTS)
        .anyMatch(
            i -> SplitFeatures.isIsochoric(i) == isochoric && weights[INPUTS * neuron + i] != 0);
  }
}

package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.split.SplitFeatures;
import java.util.List;

/**
 * A model as other tools hold it: dense softplus layers on raw inputs, and nothing else.
 *
 * <p>split-pot takes all twelve of its features then. Its skip terms become its last two neurons,
 * since softplus(z) − softplus(−z) = z.
 *
 * @param layout the layers
 * @param parameters their weights and biases
 */
public record Sequential(Layout layout, double[] parameters) {
  private static final int ALL = SplitFeatures.COUNT;
  private static final int INPUTS = SplitFeatures.INPUTS;

  public static Sequential of(Definition definition) {
    Layout own = definition.layout();
    double[] raw = definition.unscaledParameters();
    if (own.skips() == 0) {
      return new Sequential(own, raw);
    }
    int width = own.outputs(0);
    Layout dense = new Layout(List.of(ALL, width + 2, 1));
    double[] wide = new double[dense.count()];
    for (int n = 0; n < width; n++) {
      System.arraycopy(raw, INPUTS * n, wide, ALL * n, INPUTS);
    }
    for (int i = 0; i < ALL; i++) {
      wide[ALL * width + i] = raw[own.skipWeights() + i];
      wide[ALL * (width + 1) + i] = -raw[own.skipWeights() + i];
    }
    System.arraycopy(raw, own.biases(0), wide, dense.biases(0), width);
    System.arraycopy(raw, own.weights(1), wide, dense.weights(1), width);
    wide[dense.weights(1) + width] = 1;
    wide[dense.weights(1) + width + 1] = -1;
    return new Sequential(dense, wide);
  }

  /** The definition that this network is for a variant, if it has that variant's shape. */
  public Definition as(Variant variant, Region region, String source) {
    if (variant != Variant.SPLIT_POT) {
      return unscaled(
          variant, Admission.layout(variant, layout.sizes(), source), parameters, region);
    }
    int width = layout.outputs(0) - 2;
    if (width > 0 && layout.sizes().equals(List.of(ALL, width + 2, 1))) {
      Layout own = Admission.layout(variant, List.of(INPUTS, width, 1), source);
      double[] raw = new double[own.count()];
      for (int n = 0; n < width; n++) {
        System.arraycopy(parameters, ALL * n, raw, INPUTS * n, INPUTS);
      }
      System.arraycopy(parameters, layout.biases(0), raw, own.biases(0), width);
      System.arraycopy(parameters, layout.weights(1), raw, own.weights(1), width);
      System.arraycopy(parameters, ALL * width, raw, own.skipWeights(), ALL);
      Definition definition = unscaled(variant, own, raw, region);
      if (Vectors.maxDifference(of(definition).parameters, parameters) == 0) {
        return definition;
      }
    }
    throw new BadInputException(
        source
            + ": split-pot comes back only as it was exported: 12 inputs, and one layer whose last"
            + " two neurons are the skip terms.");
  }

  /** A definition without scalings. */
  public static Definition unscaled(
      Variant variant, Layout layout, double[] parameters, Region region) {
    return new Definition(
        variant,
        layout,
        parameters,
        Scaling.identity(layout.inputs(0), layout.outputs(layout.layers() - 1)),
        region);
  }
}

package dev.tbnn.model.internal;

import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.split.SplitNetwork;

/**
 * All that decides a learned material's response. Nobody changes the arrays.
 *
 * @param variant the stress representation
 * @param layout the network's shape
 * @param parameters its weights and biases
 * @param scaling the scaling of its inputs and outputs
 * @param region where it was trained
 * @param published whether it has the paper's form, which only the study uses, or the one safe for
 *     FE
 */
public record Definition(
    Variant variant,
    Layout layout,
    double[] parameters,
    Scaling scaling,
    Region region,
    boolean published) {
  /** A definition that is safe for FE. */
  public Definition(
      Variant variant, Layout layout, double[] parameters, Scaling scaling, Region region) {
    this(variant, layout, parameters, scaling, region, false);
  }

  public Form form() {
    return published ? Form.published(variant) : Form.of(variant);
  }

  public Guarantee guarantee() {
    return variant == Variant.SPLIT_POT ? SplitNetwork.of(this).guarantee() : Guarantee.NONE;
  }

  /** The parameters of the same network on raw invariants and outputs: the scalings folded in. */
  public double[] unscaledParameters() {
    double[] folded = parameters.clone();
    int inputs = layout.inputs(0);
    for (int o = 0; o < layout.outputs(0); o++) {
      for (int j = 0; j < inputs; j++) {
        double weight = 0;
        for (int i = 0; i < inputs; i++) {
          weight += parameters[inputs * o + i] * scaling.inputMatrix()[inputs * i + j];
        }
        folded[inputs * o + j] = weight;
        folded[layout.biases(0) + o] -= weight * scaling.inputOffset()[j];
      }
    }
    int last = layout.layers() - 1;
    for (int o = 0; o < layout.outputs(last); o++) {
      for (int i = 0; i < layout.inputs(last); i++) {
        folded[layout.weights(last) + o * layout.inputs(last) + i] *= scaling.outputScale()[o];
      }
      folded[layout.biases(last) + o] *= scaling.outputScale()[o];
    }
    for (int i = layout.skipWeights(); i < folded.length; i++) {
      folded[i] *= scaling.outputScale()[0];
    }
    return folded;
  }
}

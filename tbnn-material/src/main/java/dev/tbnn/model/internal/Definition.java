package dev.tbnn.model.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;

/**
 * All that decides a learned material's response. Nobody changes the arrays.
 *
 * @param variant the stress representation
 * @param layout the network's shape
 * @param parameters its weights and biases
 * @param scaling the scaling of its inputs and outputs
 * @param region where it was trained
 */
public record Definition(
    Variant variant, Layout layout, double[] parameters, Scaling scaling, Region region) {
  public Form form() {
    return Form.of(variant);
  }
}

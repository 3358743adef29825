package dev.tbnn.model.definition;

import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;

/**
 * One of the paper's variants. Nobody changes the arrays.
 *
 * @param variant the stress representation
 * @param layout the network's shape
 * @param parameters its weights and biases
 * @param scaling the scaling of its inputs and outputs
 * @param region where it was trained
 * @param published whether it has the paper's form, which only the study uses, or the one safe for
 *     FE
 */
public record DeepDefinition(
    Variant variant,
    Layout layout,
    double[] parameters,
    Scaling scaling,
    Region region,
    boolean published)
    implements Definition {
  /** A definition that is safe for FE. */
  public DeepDefinition(
      Variant variant, Layout layout, double[] parameters, Scaling scaling, Region region) {
    this(variant, layout, parameters, scaling, region, false);
  }

  public Form form() {
    return published ? Form.published(variant) : Form.of(variant);
  }

  /** The parameters of the same network on raw invariants and outputs. */
  public double[] unscaledParameters() {
    return scaling.foldedInto(layout, parameters);
  }

  @Override
  public Definition withRegion(Region other) {
    return new DeepDefinition(variant, layout, parameters, scaling, other, published);
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.NONE;
  }

  @Override
  public boolean isSeparable() {
    return false;
  }
}

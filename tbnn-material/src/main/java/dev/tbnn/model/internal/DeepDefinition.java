package dev.tbnn.model.internal;

import dev.tbnn.api.Evaluator;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.form.Inputs;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.net.BlockKernel;
import dev.tbnn.model.internal.net.Kernel;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.net.TiledNetwork;
import dev.tbnn.model.internal.potential.NetworkEnergy;
import dev.tbnn.model.internal.potential.PotentialEvaluator;
import java.util.function.Supplier;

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

  @Override
  public Supplier<Evaluator> evaluators(ArrayMath math) {
    if (!form().isPotential() || form().inputs() != Inputs.PRINCIPAL) {
      return NetworkEvaluator.source(this, math);
    }
    TiledNetwork one = new TiledNetwork(layout, parameters, math, false);
    TiledNetwork many = new TiledNetwork(layout, parameters, math, true);
    return () ->
        new PotentialEvaluator(
            new NetworkEnergy(new Kernel(one, scaling)),
            () -> new NetworkEnergy(new BlockKernel(many, scaling)),
            math.blocks(),
            region);
  }
}

package dev.tbnn.training.internal.fit;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Expansion;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.OutputTerm;
import dev.tbnn.model.definition.Scaling;
import java.util.Arrays;

/**
 * Writes a form's stress as {@link PointMap}s. Every form's stress is linear in the network's
 * outputs and their gradient, so past this class training knows nothing of variants.
 */
public final class PointMapper {
  private final Form form;
  private final Scaling scaling;
  private final Expansion expansion;
  private final int probes;
  private final int features;

  public PointMapper(Form form, Scaling scaling) {
    this.form = form;
    this.scaling = scaling;
    expansion = new Expansion(form);
    probes = form.usesAxis() ? 2 : 1;
    features = form.outputs() + 3;
  }

  /** The map whose one residual is the stress at rest, before its correction. */
  public PointMap rest() {
    return map(new Deformation(), new double[3], new double[][] {{1, 0, 0}});
  }

  /**
   * The map of a diagonal state.
   *
   * @param weights one row of three for each residual, to be applied to the principal stresses
   */
  public PointMap map(Deformation state, double[] stress, double[][] weights) {
    InvariantFrame frame = expansion.at(state).frame();
    double[] inputs = new double[3 * probes];
    double[] mix = new double[form.outputs() * probes];
    double[][] coefficients = new double[features * probes][3];
    for (int probe = 0; probe < probes; probe++) {
      addProbe(probe, inputs, mix, coefficients);
    }
    double[][] rows = new double[weights.length][coefficients.length];
    double[] rest = new double[weights.length];
    double[] targets = new double[weights.length];
    for (int r = 0; r < weights.length; r++) {
      double[] effect = new double[3];
      for (int k = 0; k < 9; k++) {
        effect[k / 3] += weights[r][k % 3] * frame.gradient(k / 3, k % 3);
      }
      Arrays.setAll(rows[r], feature -> Vectors.dot(effect, coefficients[feature]));
      rest[r] = form.correctsRest() ? effect[form.restInvariant()] : 0;
      targets[r] = Vectors.dot(weights[r], stress);
    }
    return new PointMap(inputs, mix, rows, rest, targets);
  }

  /** Fills in, for each feature, the coefficients of the frame's gradients in S. */
  private void addProbe(int probe, double[] inputs, double[] mix, double[][] coefficients) {
    Jet[] x = expansion.inputs(probe == 1);
    double[] values = {x[0].value(), x[1].value(), x[2].value()};
    for (int i = 0; i < 3; i++) {
      inputs[3 * probe + i] = scaling.input(i, values);
    }
    for (int k = 0; k < form.outputs(); k++) {
      OutputTerm term = form.terms().get(k);
      if (term.onAxis() != (probe == 1)) {
        continue;
      }
      Jet factor = expansion.factor(term).times(scaling.outputScale()[k]);
      if (form.isPotential()) {
        mix[form.outputs() * probe + k] = factor.value();
        Arrays.setAll(coefficients[features * probe + k], a -> 2 * factor.derivative(a));
      } else {
        Jet[] c = new Jet[3];
        Arrays.setAll(c, a -> a == term.coefficient() ? factor : expansion.constant(0));
        expansion.toGradients(c);
        Arrays.setAll(coefficients[features * probe + k], a -> c[a].value());
      }
    }
    for (int i = 0; form.isPotential() && i < 3; i++) {
      Jet input = Jet.compose(0, Arrays.copyOfRange(scaling.inputMatrix(), 3 * i, 3 * i + 3), x);
      Arrays.setAll(
          coefficients[features * probe + form.outputs() + i], a -> 2 * input.derivative(a));
    }
  }
}

package dev.tbnn.model.definition;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;

/**
 * A {@link Form} at one state: everything about the stress but the network, as jets in the frame's
 * invariants. Evaluation and training both build on it. It belongs to one thread.
 */
public final class Expansion {
  private final Form form;
  private final InvariantFrame frame;
  private final JetPool pool = new JetPool();
  private final Jet[] invariants = new Jet[3];
  private final Jet[] inputs = new Jet[3];
  private final Jet[] axisInputs = new Jet[3];
  private boolean spherical;

  public Expansion(Form form) {
    this.form = form;
    frame = new InvariantFrame(form.inputs().frame());
  }

  /** Moves to a state. Earlier jets become invalid. */
  public Expansion at(Deformation f) {
    pool.reset();
    frame.at(f);
    for (int a = 0; a < 3; a++) {
      invariants[a] = pool.variable(a, frame.value(a));
    }
    axisInputs[0] = invariants[0];
    axisInputs[1] = pool.constant(0);
    axisInputs[2] = axisInputs[1];
    spherical = form.inputs() == Inputs.CRISCIONE && Basis.isSpherical(invariants);
    if (spherical) {
      System.arraycopy(axisInputs, 0, inputs, 0, 3);
    } else {
      form.inputs().write(invariants, inputs);
    }
    return this;
  }

  public InvariantFrame frame() {
    return frame;
  }

  public Jet constant(double value) {
    return pool.constant(value);
  }

  /** The network's three inputs, at the state or on the axis. */
  public Jet[] inputs(boolean onAxis) {
    return onAxis ? axisInputs : inputs;
  }

  /**
   * What a term's output is multiplied by. At dev C = 0 the terms with a power of K₂ drop out, but
   * for those on the axis.
   */
  public Jet factor(OutputTerm term) {
    if (spherical && !term.onAxis() && term.power() != 0) {
      return pool.constant(0);
    }
    return switch (term.power()) {
      case 0 -> pool.constant(1);
      case 1 -> inputs[1];
      case 2 -> invariants[1].times(2);
      default -> inputs[1].pow(term.power());
    };
  }

  /** Turns the three coefficients of the form's basis into those of the frame's gradients. */
  public void toGradients(Jet[] coefficients) {
    form.basis().convert(coefficients, invariants);
  }
}

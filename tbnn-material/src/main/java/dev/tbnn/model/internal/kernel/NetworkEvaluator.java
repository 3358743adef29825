package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Expansion;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.OutputTerm;
import dev.tbnn.model.definition.Region;
import java.util.Arrays;
import java.util.function.Supplier;

/** Stress and tangent of a learned material: the kernel's derivatives, then the chain rule. */
public final class NetworkEvaluator extends Evaluator {
  private static final double[] NO_GRADIENT = new double[3];

  private final Region region;
  private final OutputTerm[] terms;
  private final boolean potential;
  private final boolean usesAxis;
  private final int restInvariant;
  private final double restStress;
  private final double restEnergy;
  private final Expansion expansion;
  private final Kernel kernel;

  /** The three coefficients; or the potential, in the first place. */
  private final Jet[] sums = new Jet[3];

  private final double[] gradient = new double[3];
  private final double[] hessian = new double[6];
  private final double[] factors;
  private final double[] coefficients = new double[3];
  private final double[] slopes = new double[9];

  /** An evaluator that takes off the given stress (times I) and energy at rest. */
  NetworkEvaluator(
      DeepDefinition definition, TiledNetwork network, double restStress, double restEnergy) {
    Form form = definition.form();
    this.restStress = restStress;
    this.restEnergy = restEnergy;
    region = definition.region();
    terms = form.terms().toArray(OutputTerm[]::new);
    potential = form.isPotential();
    usesAxis = form.usesAxis();
    restInvariant = form.restInvariant();
    expansion = new Expansion(form);
    kernel = new Kernel(network, definition.scaling());
    factors = new double[terms.length];
  }

  /** Packs a network once, for all its evaluators. */
  static Supplier<Evaluator> source(DeepDefinition definition, ArrayMath math) {
    TiledNetwork network =
        new TiledNetwork(definition.layout(), definition.parameters(), math, false);
    double[] rest = atRest(definition, network);
    return () -> new NetworkEvaluator(definition, network, rest[0], rest[1]);
  }

  /** The stress and the energy that are taken off, so that there are none at rest. */
  public static double[] atRest(DeepDefinition definition) {
    return atRest(
        definition,
        new TiledNetwork(definition.layout(), definition.parameters(), KernelChoice.PLAIN, false));
  }

  private static double[] atRest(DeepDefinition definition, TiledNetwork network) {
    Result rest = new NetworkEvaluator(definition, network, 0, 0).evaluate(new Deformation());
    // Weights that overflow at rest give the same status at every later call.
    boolean finite = rest.status() == Status.OK;
    return new double[] {
      !finite ? Double.NaN : definition.form().correctsRest() ? rest.stress(0) : 0,
      finite && definition.form().isPotential() ? rest.energy() : 0
    };
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    InvariantFrame frame = expansion.at(f).frame();
    Arrays.fill(sums, expansion.constant(0));
    addTerms(false, tangent);
    if (usesAxis) {
      addTerms(true, tangent);
    }
    if (potential) {
      double excess = frame.value(restInvariant) - (restInvariant == 0 ? 3 : 1);
      out.setEnergy(sums[0].value() - restEnergy - restStress / 2 * excess);
    } else {
      expansion.toGradients(sums);
    }
    for (int a = 0; a < 3; a++) {
      coefficients[a] = potential ? sums[0].derivative(a) : sums[a].value() / 2;
      for (int b = 0; b < 3; b++) {
        slopes[3 * a + b] = potential ? sums[0].derivative(a, b) : sums[a].derivative(b) / 2;
      }
    }
    coefficients[restInvariant] -= restStress / 2;
    frame.stress(coefficients, out.stress());
    if (tangent) {
      frame.tangent(coefficients, slopes, out.tangent());
    }
    out.setInDomain(
        region.containsPrincipal(frame.principal(0), frame.principal(1), frame.principal(2)));
    return Status.OK;
  }

  /** Evaluates the network once, and adds the terms that belong to that point. */
  private void addTerms(boolean onAxis, boolean tangent) {
    Jet[] inputs = expansion.inputs(onAxis);
    kernel.set(inputs[0].value(), inputs[1].value(), inputs[2].value());
    kernel.forward();
    for (int k = 0; k < terms.length; k++) {
      OutputTerm term = terms[k];
      factors[k] = 0;
      if (term.onAxis() == onAxis) {
        Jet factor = expansion.factor(term);
        for (int i = 0; i < 3; i++) {
          gradient[i] = kernel.derivative(k, i);
        }
        Jet output = Jet.compose(kernel.value(k), gradient, inputs);
        sums[term.coefficient()] = sums[term.coefficient()].plus(factor.times(output));
        factors[k] = factor.value();
      }
    }
    // Only a potential's tangent needs the network's curvature. One sweep serves all its outputs.
    if (potential && tangent) {
      kernel.backward(factors);
      for (int k = 0; k < 6; k++) {
        hessian[k] = kernel.secondDerivative(k);
      }
      sums[0] = sums[0].plus(Jet.compose(0, NO_GRADIENT, hessian, inputs));
    }
  }
}

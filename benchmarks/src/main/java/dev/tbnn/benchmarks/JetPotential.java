package dev.tbnn.benchmarks;

import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.law.InvariantEnergy;
import dev.tbnn.api.law.Invariants;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.Scaling;

/**
 * The baseline: a potential of the principal invariants with every neuron a second-order jet. It
 * shares the chain rule from the invariants to the stress with the classical laws.
 */
final class JetPotential implements InvariantEnergy {
  private final Layout layout;
  private final double[] parameters;
  private final Scaling scaling;

  JetPotential(DeepDefinition definition) {
    layout = definition.layout();
    parameters = definition.parameters();
    scaling = definition.scaling();
  }

  @Override
  public Jet energy(Invariants c) {
    Jet[] x = {c.i1(), c.i2(), c.i3()};
    Jet[] level = new Jet[3];
    for (int i = 0; i < 3; i++) {
      level[i] = x[0].times(0);
      for (int j = 0; j < 3; j++) {
        Jet centred = x[j].minus(scaling.inputOffset()[j]);
        level[i] = level[i].plusScaled(scaling.inputMatrix()[3 * i + j], centred);
      }
    }
    for (int layer = 0; layer < layout.layers(); layer++) {
      Jet[] next = new Jet[layout.outputs(layer)];
      int weight = layout.weights(layer);
      int biases = layout.biases(layer);
      for (int o = 0; o < next.length; o++) {
        Jet sum = level[0].times(parameters[weight++]).plus(parameters[biases + o]);
        for (int i = 1; i < level.length; i++) {
          sum = sum.plusScaled(parameters[weight++], level[i]);
        }
        next[o] = layer + 1 < layout.layers() ? softplus(sum) : sum;
      }
      level = next;
    }
    return level[0].times(scaling.outputScale()[0]);
  }

  private static Jet softplus(Jet z) {
    double e = Math.exp(-Math.abs(z.value()));
    double slope = (z.value() < 0 ? e : 1) / (1 + e);
    return z.apply(Math.max(z.value(), 0) + Math.log1p(e), slope, slope * (1 - slope));
  }
}

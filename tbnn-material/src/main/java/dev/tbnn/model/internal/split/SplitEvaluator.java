package dev.tbnn.model.internal.split;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.net.Kernel;
import java.util.Arrays;

/** Stress and tangent of split-pot. */
public final class SplitEvaluator extends Evaluator {
  private static final int INPUTS = SplitFeatures.INPUTS;

  private final SplitNetwork network;
  private final Region region;
  private final ArrayMath math;
  private final SplitFeatures features = new SplitFeatures();

  /** As in {@link Kernel}: a row of the neurons' sums, and three rows of their derivatives. */
  private final double[] sums;

  private final double[] values;
  private final double[] slopes;
  private final double[] inputs = new double[4 * INPUTS];
  private final double[] transposed;
  private final double[] byFeature = new double[SplitFeatures.COUNT];
  private final double[] gradient = new double[3];
  private final double[] hessian = new double[9];

  public SplitEvaluator(SplitNetwork network, Region region, ArrayMath math) {
    this.network = network;
    this.region = region;
    this.math = math;
    int columns = (network.width() + math.lanes() - 1) / math.lanes() * math.lanes();
    sums = new double[4 * columns];
    values = new double[columns];
    slopes = new double[columns];
    transposed = new double[INPUTS * columns];
    for (int k = 0; k < network.weights().length; k++) {
      transposed[k % INPUTS * columns + k / INPUTS] = network.weights()[k];
    }
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    Jet[] x = features.at(f);
    Arrays.fill(hessian, 0);
    System.arraycopy(network.skip(), 0, byFeature, 0, byFeature.length);
    double neurons = addNeurons(x);
    Jet energy = x[0].times(byFeature[0]);
    double value = network.constant() + neurons + network.skip()[0] * x[0].value();
    for (int i = 1; i < x.length; i++) {
      energy = energy.plusScaled(byFeature[i], x[i]);
      value += network.skip()[i] * x[i].value();
    }
    for (int a = 0; a < 3; a++) {
      gradient[a] = energy.derivative(a);
      for (int b = 0; b < 3; b++) {
        hessian[3 * a + b] += energy.derivative(a, b);
      }
    }
    InvariantFrame frame = features.frame();
    out.setEnergy(value);
    frame.stress(gradient, out.stress());
    if (tangent) {
      frame.tangent(gradient, hessian, out.tangent());
    }
    out.setInDomain(
        region.containsIsochoric(
            x[SplitFeatures.VOLUME].value() + 1,
            x[SplitFeatures.I1].value() + 3,
            x[SplitFeatures.I2].value() + 3));
    return Status.OK;
  }

  /** Adds the neurons' slopes by the features and their own curvature, and returns their energy. */
  private double addNeurons(Jet[] x) {
    int columns = values.length;
    for (int i = 0; i < INPUTS; i++) {
      inputs[i] = x[i].value();
      for (int a = 0; a < 3; a++) {
        inputs[(a + 1) * INPUTS + i] = x[i].derivative(a);
      }
    }
    math.multiply(4, INPUTS, columns, inputs, INPUTS, 1, transposed, sums);
    for (int n = 0; n < network.width(); n++) {
      sums[n] += network.biases()[n];
    }
    math.softplus(sums, columns, values, slopes);
    double energy = 0;
    for (int n = 0; n < network.width(); n++) {
      double slope = network.outputs()[n] * slopes[n];
      double curvature = slope * (1 - slopes[n]);
      energy += network.outputs()[n] * values[n];
      for (int i = 0; i < INPUTS; i++) {
        byFeature[i] += slope * network.weights()[INPUTS * n + i];
      }
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          hessian[3 * a + b] +=
              curvature * sums[(a + 1) * columns + n] * sums[(b + 1) * columns + n];
        }
      }
    }
    return energy;
  }
}

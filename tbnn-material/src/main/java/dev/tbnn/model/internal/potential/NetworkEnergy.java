package dev.tbnn.model.internal.potential;

import dev.tbnn.model.internal.net.Block;
import dev.tbnn.model.internal.net.Kernel;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.net.TiledNetwork;

/** A network of I₁, I₂ and I₃, less the term in I₃ that cancels its stress and energy at rest. */
public final class NetworkEnergy implements BlockEnergy {
  private static final int N = Block.SIZE;
  private static final double[] WHOLE = {1};

  private final Kernel kernel;
  private final int points;
  private final double restEnergy;
  private final double restSlope;

  public NetworkEnergy(TiledNetwork network, Scaling scaling) {
    kernel = new Kernel(network, scaling);
    points = network.points();
    kernel.set(0, 3, 3, 1);
    kernel.forward();
    restEnergy = kernel.value(0, 0);
    restSlope =
        kernel.derivative(0, 0, 0) + 2 * kernel.derivative(0, 0, 1) + kernel.derivative(0, 0, 2);
  }

  @Override
  public void evaluate(Block block, int count) {
    double[] terms = block.terms;
    for (int start = 0; start < count; start += points) {
      for (int p = 0; p < points; p++) {
        kernel.set(
            p, block.i1[start + p], block.i2[start + p], block.j[start + p] * block.j[start + p]);
      }
      kernel.forward();
      kernel.backward(WHOLE);
      for (int p = 0, at = start; p < points; p++, at++) {
        terms[at] = kernel.value(p, 0) - restEnergy - restSlope * (block.j[at] * block.j[at] - 1);
        terms[N + at] = kernel.derivative(p, 0, 0);
        terms[2 * N + at] = kernel.derivative(p, 0, 1);
        terms[3 * N + at] = kernel.derivative(p, 0, 2) - restSlope;
        for (int k = 0; k < 6; k++) {
          terms[(4 + k) * N + at] = kernel.secondDerivative(p, k);
        }
      }
    }
  }
}

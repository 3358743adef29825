package dev.tbnn.model.internal.potential;

import dev.tbnn.model.internal.net.Block;
import dev.tbnn.model.internal.net.Kernel;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.net.TiledNetwork;

/** A network of I₁, I₂ and I₃, less the term in I₃ that cancels its stress and energy at rest. */
public final class NetworkEnergy implements BlockEnergy {
  private static final int N = Block.SIZE;

  private final Kernel kernel;
  private final int points;
  private final double restEnergy;
  private final double restSlope;

  public NetworkEnergy(TiledNetwork network, Scaling scaling) {
    kernel = new Kernel(network, scaling);
    points = network.points();
    kernel.set(0, 3, 3, 1);
    double[] rest = new double[Block.TERMS * N];
    kernel.potential(rest, 0);
    restEnergy = rest[0];
    restSlope = rest[N] + 2 * rest[2 * N] + rest[3 * N];
  }

  @Override
  public void evaluate(Block block, int count) {
    double[] terms = block.terms;
    for (int start = 0; start < count; start += points) {
      for (int p = 0; p < points; p++) {
        kernel.set(
            p, block.i1[start + p], block.i2[start + p], block.j[start + p] * block.j[start + p]);
      }
      kernel.potential(terms, start);
    }
    for (int p = 0; p < count; p++) {
      terms[p] -= restEnergy + restSlope * (block.j[p] * block.j[p] - 1);
      terms[3 * N + p] -= restSlope;
    }
  }
}

package dev.tbnn.model.internal.kernel;

/** A network of I₁, I₂ and I₃, less the term in I₃ that cancels its stress and energy at rest. */
public final class NetworkEnergy implements BlockEnergy {
  private static final int N = Block.SIZE;

  private final BlockEnergy kernel;
  private final double restEnergy;
  private final double restSlope;

  public NetworkEnergy(BlockEnergy kernel) {
    this.kernel = kernel;
    Block block = new Block();
    block.i1[0] = 3;
    block.i2[0] = 3;
    block.j[0] = 1;
    kernel.evaluate(block, 1);
    double[] rest = block.terms;
    restEnergy = rest[0];
    restSlope = rest[N] + 2 * rest[2 * N] + rest[3 * N];
  }

  @Override
  public void evaluate(Block block, int count) {
    double[] terms = block.terms;
    kernel.evaluate(block, count);
    for (int p = 0; p < count; p++) {
      terms[p] -= restEnergy + restSlope * (block.j[p] * block.j[p] - 1);
      terms[3 * N + p] -= restSlope;
    }
  }
}

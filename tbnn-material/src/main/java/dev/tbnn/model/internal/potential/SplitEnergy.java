package dev.tbnn.model.internal.potential;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.net.Block;
import dev.tbnn.model.internal.net.BlockEnergy;
import dev.tbnn.model.internal.net.BlockMath;
import dev.tbnn.model.internal.net.SplitBlock;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.model.internal.split.SplitNetwork;
import java.util.Arrays;

/**
 * The energy of split-pot. It is differentiated by x = Ī₁, y = Ī₂ and L = ln J, and then by the
 * principal invariants. Its twin is the same energy on the jets of {@link SplitFeatures}.
 */
public final class SplitEnergy implements BlockEnergy {
  private static final double[] INPUTS_AT_REST = {SplitBlock.ROOT3, SplitBlock.ROOT3, 3, 3, 1, 0};

  private final BlockMath math;
  private final SplitBlock split;
  private final boolean stretchSums;

  public SplitEnergy(SplitNetwork network, BlockMath math) {
    this.math = math;
    double[] skip = network.skip();
    double[] neurons = network.neurons();
    boolean sums = skip[SplitFeatures.STRETCHES] != 0 || skip[SplitFeatures.INVERSES] != 0;
    for (int n = 0; n < network.width(); n++) {
      double[] weights = Arrays.copyOfRange(neurons, 8 * n, 8 * n + 6);
      neurons[8 * n + 6] -= Vectors.dot(weights, INPUTS_AT_REST);
      sums |= weights[SplitFeatures.STRETCHES] != 0 || weights[SplitFeatures.INVERSES] != 0;
    }
    stretchSums = sums;
    split = new SplitBlock(neurons, skip, network.constant());
  }

  @Override
  public void evaluate(Block block, int count) {
    math.shapes(block, count, split, stretchSums);
    math.neurons(block, count, split);
    math.finish(block, count, split);
  }
}

package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Scaling;
import java.util.Arrays;

/**
 * What {@link Kernel} gives for a potential, at as many points as two vectors hold.
 *
 * <p>The values go forward, the adjoints back, and the tangents forward last. So each level's
 * tangents enter the Hessian at once and need not be kept, which spares the cache.
 */
public final class BlockKernel implements BlockEnergy {
  private final TiledNetwork network;
  private final LayerMath math;
  private final Products products;
  private final Scaling scaling;
  private final int last;
  private final int span;
  private final int stride;
  private final double[] inputs;

  /** Every level's sums, until its adjoints take their place. */
  private final double[] adjoints;

  private final double[] slopes;

  /** One level's values, and its tangents times its slopes. */
  private final double[] activations;

  /** The tangents of one level's sums, in planes 1 to 3. */
  private final double[] tangents;

  /** Those of the first hidden level, which never change. */
  private final double[] firstTangents;

  private final double[] readout;

  /** A span for each of the {@link Block#TERMS}. */
  private final double[] totals;

  public BlockKernel(TiledNetwork network, Scaling scaling) {
    this.network = network;
    this.scaling = scaling;
    math = network.math();
    products = math.products();
    last = network.layers();
    span = math.span();
    stride = network.longestLevel();
    inputs = new double[4 * span];
    Arrays.fill(inputs, 3 * span, 4 * span, 1);
    adjoints = new double[network.plane()];
    slopes = new double[network.plane()];
    activations = new double[4 * stride];
    tangents = new double[4 * stride];
    totals = new double[Block.TERMS * span];
    readout = Vectors.times(scaling.outputScale()[0], network.readout());
    double[] weights = network.backward(0);
    firstTangents = new double[weights.length];
    for (int row = 0; row < weights.length; row += Products.PITCH) {
      for (int k = 0; k < 9; k++) {
        firstTangents[row + k % 3] += weights[row + k / 3] * scaling.inputMatrix()[k];
      }
    }
  }

  @Override
  public void evaluate(Block block, int count) {
    for (int start = 0; start < count; start += span) {
      for (int p = 0; p < span; p++) {
        double j = block.j[start + p];
        scaling.inputs(block.i1[start + p], block.i2[start + p], j * j, inputs, p, span);
      }
      values();
      gradient();
      hessian();
      for (int k = 0; k < Block.TERMS; k++) {
        System.arraycopy(totals, k * span, block.terms, k * Block.SIZE + start, span);
      }
    }
  }

  private void values() {
    for (int level = 1; level < last; level++) {
      int inner = network.size(level - 1) + 1;
      int start = network.start(level);
      int count = network.size(level) * span;
      double[] in = level == 1 ? inputs : activations;
      products.panels(
          network.size(level), inner, network.forward(level - 1), inner, in, 0, adjoints, start);
      math.softplus(adjoints, start, count, activations, slopes);
      Arrays.fill(activations, count, count + span, 1);
    }
    math.readOutBlock(readout, activations, slopes, network.start(last - 1), adjoints, totals);
  }

  private void gradient() {
    for (int level = last - 2; level > 0; level--) {
      back(level, network.backward(level), adjoints, network.start(level));
      math.scale(adjoints, slopes, network.start(level), network.size(level) * span);
    }
    // This writes a whole panel, on into the place of the Hessian.
    back(0, firstTangents, totals, span);
  }

  private void back(int level, double[] weights, double[] out, int to) {
    int inner = network.size(level + 1);
    products.panels(
        network.size(level), inner, weights, inner, adjoints, network.start(level + 1), out, to);
  }

  private void hessian() {
    math.firstLevel(
        firstTangents,
        slopes,
        network.start(1),
        network.size(1),
        adjoints,
        activations,
        stride,
        totals);
    for (int level = 2; level < last; level++) {
      int inner = network.size(level - 1);
      double[] weights = network.forward(level - 1);
      // The tangents take no bias.
      for (int at = stride; at < 4 * stride; at += stride) {
        products.panels(
            network.size(level), inner, weights, inner + 1, activations, at, tangents, at);
      }
      int start = network.start(level);
      int count = network.size(level) * span;
      math.curvature(tangents, stride, slopes, start, count, adjoints, activations, totals);
    }
  }
}

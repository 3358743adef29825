package dev.tbnn.model.internal.potential;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.net.Block;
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
  private static final int N = Block.SIZE;
  private static final double ROOT3 = Math.sqrt(3);
  private static final double[] INPUTS_AT_REST = {ROOT3, ROOT3, 3, 3, 1, 0};

  private final BlockMath math;
  private final SplitBlock split;
  private final double[] skip;
  private final double constant;
  private final boolean stretchSums;

  public SplitEnergy(SplitNetwork network, BlockMath math) {
    this.math = math;
    skip = network.skip();
    constant = network.constant();
    double[] neurons = network.neurons();
    boolean sums = skip[SplitFeatures.STRETCHES] != 0 || skip[SplitFeatures.INVERSES] != 0;
    for (int n = 0; n < network.width(); n++) {
      double[] weights = Arrays.copyOfRange(neurons, 8 * n, 8 * n + 6);
      neurons[8 * n + 6] -= Vectors.dot(weights, INPUTS_AT_REST);
      sums |= weights[SplitFeatures.STRETCHES] != 0 || weights[SplitFeatures.INVERSES] != 0;
    }
    stretchSums = sums;
    split = new SplitBlock(neurons);
  }

  @Override
  public void evaluate(Block block, int count) {
    math.shapes(block, count, split, stretchSums);
    math.neurons(block, count, split);
    for (int at = 0; at < count; at++) {
      finish(block, at);
    }
  }

  private void finish(Block block, int at) {
    double[] slopes = split.slopes;
    double[] curvature = split.curvature;
    double x = block.x[at];
    double y = block.y[at];
    double j = block.j[at];
    double log = block.logJ[at];
    double p = split.shapes[2 * N + at];
    double q = split.shapes[3 * N + at];
    double first = split.rates[at];
    double second = split.rates[N + at];
    double u = split.rates[2 * N + at];
    double byRootX = (skip[0] + slopes[N + at]) * first;
    double byRootY = (skip[1] + slopes[2 * N + at]) * second;
    double byP = skip[2] + slopes[3 * N + at];
    double byQ = skip[3] + slopes[4 * N + at];
    double byJ = skip[4] + slopes[5 * N + at] + 2 * skip[8] * (j - 1);
    double ux = -2 * u * u * u * (q * q + p);
    double uy = -2 * u * u * u * (p * p + q);
    double dx = byRootX + (byP * q + byQ) * u + skip[6];
    double dy = byRootY + (byP + byQ * p) * u + skip[7];
    double dl = byJ * j + (skip[5] + slopes[6 * N + at]) + 2 * skip[9] * log;
    double dxx = curvature[at] - 2 * byRootX * first * first + byP * (u * u + q * ux) + byQ * ux;
    double dyy =
        curvature[N + at] - 2 * byRootY * second * second + byP * uy + byQ * (u * u + p * uy);
    double dll = curvature[2 * N + at] + (byJ + 2 * skip[8] * j) * j + 2 * skip[9];
    double dxy = curvature[3 * N + at] + byP * ux + byQ * uy;
    double dxl = curvature[4 * N + at];
    double dyl = curvature[5 * N + at];

    // At fixed I₁ and I₂, x and y change with L at these rates.
    double xl = -2.0 / 3 * x;
    double yl = -4.0 / 3 * y;
    double gl = dl + xl * dx + yl * dy - 2 * skip[10] - 4 * skip[11];
    double hx = dxl + xl * dxx + yl * dxy - 2.0 / 3 * dx;
    double hy = dyl + xl * dxy + yl * dyy - 4.0 / 3 * dy;
    double hl = dll + xl * (dxl + hx) + yl * (dyl + hy);
    double a = block.shrink[at];
    double aa = a * a;
    double m = 0.5 * aa * a;
    double[] terms = block.terms;
    terms[at] =
        (constant + slopes[at])
            + (skip[0] * (split.shapes[at] - ROOT3) + skip[1] * (split.shapes[N + at] - ROOT3))
            + (skip[2] * (p - 3) + skip[3] * (q - 3))
            + (skip[6] * (x - 3) + skip[7] * (y - 3))
            + ((skip[4] + skip[8] * (j - 1)) * (j - 1) + (skip[5] + skip[9] * log) * log)
            + (skip[10] * (block.i1[at] - 3 - 2 * log) + skip[11] * (block.i2[at] - 3 - 4 * log));
    terms[N + at] = a * dx + skip[10];
    terms[2 * N + at] = aa * dy + skip[11];
    terms[3 * N + at] = m * gl;
    terms[4 * N + at] = aa * dxx;
    terms[5 * N + at] = aa * aa * dyy;
    terms[6 * N + at] = m * m * (hl - 2 * gl);
    terms[7 * N + at] = aa * a * dxy;
    terms[8 * N + at] = m * a * hx;
    terms[9 * N + at] = m * aa * hy;
  }
}

package dev.tbnn.model.internal.net;

import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.split.SplitFeatures;

/** {@link BlockMath} in plain loops: the twin that the vector code is tested on. */
final class PlainBlockMath implements BlockMath {
  private static final int N = Block.SIZE;

  private final PlainMath math = new PlainMath();

  @Override
  public void isochoric(Block b, int count) {
    for (int p = 0; p < count; p++) {
      b.logJ[p] = Math.log(b.j[p]);
      b.shrink[p] = Math.exp(-2.0 / 3 * b.logJ[p]);
      b.x[p] = b.shrink[p] * b.i1[p];
      b.y[p] = b.shrink[p] * b.shrink[p] * b.i2[p];
    }
  }

  @Override
  public void locate(Block b, int count, double[] slabs) {
    for (int p = 0; p < count; p++) {
      b.outside[p] = Region.contains(slabs, b.j[p], b.x[p], b.y[p]) ? 0 : 1;
    }
  }

  @Override
  public void shapes(Block b, int count, SplitBlock s, boolean stretchSums) {
    for (int at = 0; at < count; at++) {
      s.shapes[at] = Math.sqrt(b.x[at]);
      s.shapes[N + at] = Math.sqrt(b.y[at]);
      s.shapes[2 * N + at] = 3;
      s.shapes[3 * N + at] = 3;
      if (stretchSums) {
        SplitFeatures.stretchSums(b.x[at], b.y[at], s.shapes, 2 * N + at, N);
      }
      s.rates[at] = 0.5 / s.shapes[at];
      s.rates[N + at] = 0.5 / s.shapes[N + at];
      s.rates[2 * N + at] = 0.5 / (s.shapes[2 * N + at] * s.shapes[3 * N + at] - 1);
    }
  }

  @Override
  public void neurons(Block b, int count, SplitBlock s) {
    double[] w = s.neurons;
    for (int at = 0; at < count; at++) {
      double p = s.shapes[2 * N + at];
      double q = s.shapes[3 * N + at];
      for (int k = 0; k < w.length; k += 8) {
        s.sums[k / 8] =
            w[k] * s.shapes[at]
                + w[k + 1] * s.shapes[N + at]
                + w[k + 2] * p
                + w[k + 3] * q
                + w[k + 4] * b.j[at]
                + w[k + 5] * b.logJ[at]
                + w[k + 6];
      }
      math.softplus(s.sums, w.length / 8, s.values, s.sigmoids);
      for (int row = 0; row < 6; row++) {
        s.slopes[(row + 1) * N + at] = 0;
        s.curvature[row * N + at] = 0;
      }
      s.slopes[at] = 0;
      for (int k = 0; k < w.length; k += 8) {
        double slope = w[k + 7] * s.sigmoids[k / 8];
        s.slopes[at] += w[k + 7] * s.values[k / 8];
        for (int i = 0; i < 6; i++) {
          s.slopes[(i + 1) * N + at] += slope * w[k + i];
        }
        double byX = w[k] * s.rates[at] + (w[k + 2] * q + w[k + 3]) * s.rates[2 * N + at];
        double byY = w[k + 1] * s.rates[N + at] + (w[k + 2] + w[k + 3] * p) * s.rates[2 * N + at];
        double byLog = w[k + 4] * b.j[at] + w[k + 5];
        double weight = slope * (1 - s.sigmoids[k / 8]);
        s.curvature[at] += weight * byX * byX;
        s.curvature[N + at] += weight * byY * byY;
        s.curvature[2 * N + at] += weight * byLog * byLog;
        s.curvature[3 * N + at] += weight * byX * byY;
        s.curvature[4 * N + at] += weight * byX * byLog;
        s.curvature[5 * N + at] += weight * byY * byLog;
      }
    }
  }
}

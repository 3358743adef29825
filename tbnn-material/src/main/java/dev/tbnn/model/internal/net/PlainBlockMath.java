package dev.tbnn.model.internal.net;

import static dev.tbnn.model.internal.net.SplitBlock.ROOT3;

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

  @Override
  public void finish(Block b, int count, SplitBlock s) {
    for (int at = 0; at < count; at++) {
      finishPoint(b, s, at);
    }
  }

  private static void finishPoint(Block b, SplitBlock s, int at) {
    double[] skip = s.skip;
    double[] slopes = s.slopes;
    double[] curvature = s.curvature;
    double x = b.x[at];
    double y = b.y[at];
    double j = b.j[at];
    double log = b.logJ[at];
    double p = s.shapes[2 * N + at];
    double q = s.shapes[3 * N + at];
    double first = s.rates[at];
    double second = s.rates[N + at];
    double u = s.rates[2 * N + at];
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
    double a = b.shrink[at];
    double aa = a * a;
    double m = 0.5 * aa * a;
    double[] terms = b.terms;
    terms[at] =
        (s.constant + slopes[at])
            + (skip[0] * (s.shapes[at] - ROOT3) + skip[1] * (s.shapes[N + at] - ROOT3))
            + (skip[2] * (p - 3) + skip[3] * (q - 3))
            + (skip[6] * (x - 3) + skip[7] * (y - 3))
            + ((skip[4] + skip[8] * (j - 1)) * (j - 1) + (skip[5] + skip[9] * log) * log)
            + (skip[10] * (b.i1[at] - 3 - 2 * log) + skip[11] * (b.i2[at] - 3 - 4 * log));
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

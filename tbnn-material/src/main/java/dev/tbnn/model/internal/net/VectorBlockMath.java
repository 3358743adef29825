package dev.tbnn.model.internal.net;

import static dev.tbnn.model.internal.net.SplitBlock.ROOT3;
import static dev.tbnn.model.internal.net.VectorFunctions.LANES;
import static dev.tbnn.model.internal.net.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.split.SplitFeatures;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link BlockMath} with the points across the vector lanes. Each loop is a method of its own,
 * since the JIT stops inlining in a long one, and then allocates every vector.
 */
final class VectorBlockMath implements BlockMath {
  private static final int N = Block.SIZE;

  @Override
  public void isochoric(Block b, int count) {
    VectorFunctions.log(b.j, count, b.scratch, b.logJ);
    VectorFunctions.shrink(b.logJ, count, b.scratch, b.shrink);
    for (int p = 0; p < count; p += LANES) {
      DoubleVector shrink = fromArray(SPECIES, b.shrink, p);
      shrink.mul(fromArray(SPECIES, b.i1, p)).intoArray(b.x, p);
      shrink.mul(shrink).mul(fromArray(SPECIES, b.i2, p)).intoArray(b.y, p);
    }
  }

  @Override
  public void locate(Block b, int count, double[] slabs) {
    for (int p = 0; p < count; p += LANES) {
      DoubleVector j = fromArray(SPECIES, b.j, p);
      DoubleVector x = fromArray(SPECIES, b.x, p);
      DoubleVector y = fromArray(SPECIES, b.y, p);
      DoubleVector outside = DoubleVector.zero(SPECIES);
      for (int k = 0; k < slabs.length; k += Region.SLAB) {
        DoubleVector height =
            y.fma(
                broadcast(SPECIES, slabs[k + 2]),
                x.fma(broadcast(SPECIES, slabs[k + 1]), j.mul(slabs[k])));
        // This is negative between the two bounds, and x + |x| is then 0.
        DoubleVector side = height.sub(slabs[k + 3]).mul(height.sub(slabs[k + 4]));
        outside = outside.add(side.add(side.abs()));
      }
      outside.intoArray(b.outside, p);
    }
  }

  @Override
  public void shapes(Block b, int count, SplitBlock s, boolean stretchSums) {
    if (stretchSums) {
      guessStretchSums(b, count, s.shapes);
      for (int step = 0; step < SplitFeatures.NEWTON_STEPS; step++) {
        improveStretchSums(b, count, s.shapes);
      }
    } else {
      Arrays.fill(s.shapes, 2 * N, 4 * N, 3);
    }
    roots(b, count, s);
  }

  private static void guessStretchSums(Block b, int count, double[] shapes) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector y = fromArray(SPECIES, b.y, at);
      DoubleVector p = y.add(6.0).sqrt().mul(2.0).add(fromArray(SPECIES, b.x, at)).sqrt();
      p.intoArray(shapes, 2 * N + at);
      p.add(p).add(y).sqrt().intoArray(shapes, 3 * N + at);
    }
  }

  private static void improveStretchSums(Block b, int count, double[] shapes) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector p = fromArray(SPECIES, shapes, 2 * N + at);
      DoubleVector q = fromArray(SPECIES, shapes, 3 * N + at);
      DoubleVector first = p.mul(p).sub(q.add(q)).sub(fromArray(SPECIES, b.x, at));
      DoubleVector second = q.mul(q).sub(p.add(p)).sub(fromArray(SPECIES, b.y, at));
      DoubleVector u = broadcast(SPECIES, -0.5).div(p.mul(q).sub(1.0));
      q.fma(first, second).fma(u, p).intoArray(shapes, 2 * N + at);
      p.fma(second, first).fma(u, q).intoArray(shapes, 3 * N + at);
    }
  }

  private static void roots(Block b, int count, SplitBlock s) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector half = broadcast(SPECIES, 0.5);
      DoubleVector first = fromArray(SPECIES, b.x, at).sqrt();
      DoubleVector second = fromArray(SPECIES, b.y, at).sqrt();
      first.intoArray(s.shapes, at);
      second.intoArray(s.shapes, N + at);
      half.div(first).intoArray(s.rates, at);
      half.div(second).intoArray(s.rates, N + at);
      half.div(
              fromArray(SPECIES, s.shapes, 2 * N + at)
                  .mul(fromArray(SPECIES, s.shapes, 3 * N + at))
                  .sub(1.0))
          .intoArray(s.rates, 2 * N + at);
    }
  }

  @Override
  public void neurons(Block b, int count, SplitBlock s) {
    for (int at = 0; at < count; at += LANES) {
      weigh(b, s, at);
    }
    VectorFunctions.softplus(s.sums, 0, s.sums.length, s.values, s.sigmoids);
    for (int at = 0; at < count; at += LANES) {
      sumSlopes(s, at);
      sumCurvature(b, s, at);
    }
  }

  private static void weigh(Block b, SplitBlock s, int at) {
    double[] w = s.neurons;
    DoubleVector first = fromArray(SPECIES, s.shapes, at);
    DoubleVector second = fromArray(SPECIES, s.shapes, N + at);
    DoubleVector p = fromArray(SPECIES, s.shapes, 2 * N + at);
    DoubleVector q = fromArray(SPECIES, s.shapes, 3 * N + at);
    DoubleVector j = fromArray(SPECIES, b.j, at);
    DoubleVector log = fromArray(SPECIES, b.logJ, at);
    for (int n = 0; n < w.length / 8; n++) {
      DoubleVector z = first.fma(broadcast(SPECIES, w[8 * n]), broadcast(SPECIES, w[8 * n + 6]));
      z = second.fma(broadcast(SPECIES, w[8 * n + 1]), z);
      z = p.fma(broadcast(SPECIES, w[8 * n + 2]), z);
      z = q.fma(broadcast(SPECIES, w[8 * n + 3]), z);
      z = j.fma(broadcast(SPECIES, w[8 * n + 4]), z);
      log.fma(broadcast(SPECIES, w[8 * n + 5]), z).intoArray(s.sums, n * N + at);
    }
  }

  private static void sumSlopes(SplitBlock s, int at) {
    double[] w = s.neurons;
    DoubleVector energy = DoubleVector.zero(SPECIES);
    DoubleVector s0 = energy;
    DoubleVector s1 = energy;
    DoubleVector s2 = energy;
    DoubleVector s3 = energy;
    DoubleVector s4 = energy;
    DoubleVector s5 = energy;
    for (int n = 0; n < w.length / 8; n++) {
      DoubleVector output = broadcast(SPECIES, w[8 * n + 7]);
      DoubleVector slope = output.mul(fromArray(SPECIES, s.sigmoids, n * N + at));
      energy = output.fma(fromArray(SPECIES, s.values, n * N + at), energy);
      s0 = slope.fma(broadcast(SPECIES, w[8 * n]), s0);
      s1 = slope.fma(broadcast(SPECIES, w[8 * n + 1]), s1);
      s2 = slope.fma(broadcast(SPECIES, w[8 * n + 2]), s2);
      s3 = slope.fma(broadcast(SPECIES, w[8 * n + 3]), s3);
      s4 = slope.fma(broadcast(SPECIES, w[8 * n + 4]), s4);
      s5 = slope.fma(broadcast(SPECIES, w[8 * n + 5]), s5);
    }
    energy.intoArray(s.slopes, at);
    s0.intoArray(s.slopes, N + at);
    s1.intoArray(s.slopes, 2 * N + at);
    s2.intoArray(s.slopes, 3 * N + at);
    s3.intoArray(s.slopes, 4 * N + at);
    s4.intoArray(s.slopes, 5 * N + at);
    s5.intoArray(s.slopes, 6 * N + at);
  }

  private static void sumCurvature(Block b, SplitBlock s, int at) {
    double[] w = s.neurons;
    DoubleVector first = fromArray(SPECIES, s.rates, at);
    DoubleVector second = fromArray(SPECIES, s.rates, N + at);
    DoubleVector u = fromArray(SPECIES, s.rates, 2 * N + at);
    DoubleVector pu = u.mul(fromArray(SPECIES, s.shapes, 2 * N + at));
    DoubleVector qu = u.mul(fromArray(SPECIES, s.shapes, 3 * N + at));
    DoubleVector j = fromArray(SPECIES, b.j, at);
    DoubleVector xx = DoubleVector.zero(SPECIES);
    DoubleVector yy = xx;
    DoubleVector ll = xx;
    DoubleVector xy = xx;
    DoubleVector xl = xx;
    DoubleVector yl = xx;
    for (int n = 0; n < w.length / 8; n++) {
      DoubleVector byP = broadcast(SPECIES, w[8 * n + 2]);
      DoubleVector byQ = broadcast(SPECIES, w[8 * n + 3]);
      DoubleVector x = first.fma(broadcast(SPECIES, w[8 * n]), byP.fma(qu, byQ.mul(u)));
      DoubleVector y = second.fma(broadcast(SPECIES, w[8 * n + 1]), byP.fma(u, byQ.mul(pu)));
      DoubleVector l = j.fma(broadcast(SPECIES, w[8 * n + 4]), broadcast(SPECIES, w[8 * n + 5]));
      DoubleVector sigmoid = fromArray(SPECIES, s.sigmoids, n * N + at);
      DoubleVector slope = sigmoid.mul(broadcast(SPECIES, w[8 * n + 7]));
      DoubleVector weight = slope.sub(slope.mul(sigmoid));
      DoubleVector wx = weight.mul(x);
      DoubleVector wy = weight.mul(y);
      xx = wx.fma(x, xx);
      yy = wy.fma(y, yy);
      ll = weight.mul(l).fma(l, ll);
      xy = wx.fma(y, xy);
      xl = wx.fma(l, xl);
      yl = wy.fma(l, yl);
    }
    xx.intoArray(s.curvature, at);
    yy.intoArray(s.curvature, N + at);
    ll.intoArray(s.curvature, 2 * N + at);
    xy.intoArray(s.curvature, 3 * N + at);
    xl.intoArray(s.curvature, 4 * N + at);
    yl.intoArray(s.curvature, 5 * N + at);
  }

  @Override
  public void finish(Block b, int count, SplitBlock s) {
    energy(b, count, s);
    byShape(count, s, b.terms);
    byVolume(b, count, s);
    byInvariants(b, count, s);
  }

  private static void energy(Block b, int count, SplitBlock s) {
    double[] skip = s.skip;
    for (int at = 0; at < count; at += LANES) {
      DoubleVector log = fromArray(SPECIES, b.logJ, at);
      DoubleVector volume = fromArray(SPECIES, b.j, at).sub(1.0);
      DoubleVector sum = fromArray(SPECIES, s.slopes, at).add(s.constant);
      sum = fromArray(SPECIES, s.shapes, at).sub(ROOT3).fma(broadcast(SPECIES, skip[0]), sum);
      sum = fromArray(SPECIES, s.shapes, N + at).sub(ROOT3).fma(broadcast(SPECIES, skip[1]), sum);
      sum = fromArray(SPECIES, s.shapes, 2 * N + at).sub(3.0).fma(broadcast(SPECIES, skip[2]), sum);
      sum = fromArray(SPECIES, s.shapes, 3 * N + at).sub(3.0).fma(broadcast(SPECIES, skip[3]), sum);
      sum = volume.fma(broadcast(SPECIES, skip[8]), broadcast(SPECIES, skip[4])).fma(volume, sum);
      sum =
          log.fma(
                  broadcast(SPECIES, skip[9]),
                  broadcast(SPECIES, skip[5] - 2 * skip[10] - 4 * skip[11]))
              .fma(log, sum);
      sum = fromArray(SPECIES, b.x, at).sub(3.0).fma(broadcast(SPECIES, skip[6]), sum);
      sum = fromArray(SPECIES, b.y, at).sub(3.0).fma(broadcast(SPECIES, skip[7]), sum);
      sum = fromArray(SPECIES, b.i1, at).sub(3.0).fma(broadcast(SPECIES, skip[10]), sum);
      fromArray(SPECIES, b.i2, at)
          .sub(3.0)
          .fma(broadcast(SPECIES, skip[11]), sum)
          .intoArray(b.terms, at);
    }
  }

  /** Writes the derivatives by x and y, in the places of those by I₁ and I₂. */
  private static void byShape(int count, SplitBlock s, double[] terms) {
    double[] skip = s.skip;
    for (int at = 0; at < count; at += LANES) {
      DoubleVector p = fromArray(SPECIES, s.shapes, 2 * N + at);
      DoubleVector q = fromArray(SPECIES, s.shapes, 3 * N + at);
      DoubleVector u = fromArray(SPECIES, s.rates, 2 * N + at);
      DoubleVector byP = fromArray(SPECIES, s.slopes, 3 * N + at).add(skip[2]);
      DoubleVector byQ = fromArray(SPECIES, s.slopes, 4 * N + at).add(skip[3]);
      DoubleVector square = u.mul(u);
      DoubleVector cube = square.mul(u).mul(-2.0);
      DoubleVector ux = q.fma(q, p).mul(cube);
      DoubleVector uy = p.fma(p, q).mul(cube);
      byP.fma(ux, byQ.fma(uy, fromArray(SPECIES, s.curvature, 3 * N + at)))
          .intoArray(terms, 7 * N + at);
      DoubleVector sums = byP.fma(q, byQ);
      DoubleVector rate = fromArray(SPECIES, s.rates, at);
      DoubleVector root = fromArray(SPECIES, s.slopes, N + at).add(skip[0]).mul(rate);
      sums.fma(u, root).add(skip[6]).intoArray(terms, N + at);
      root.mul(-2.0)
          .fma(rate.mul(rate), sums.fma(ux, byP.fma(square, fromArray(SPECIES, s.curvature, at))))
          .intoArray(terms, 4 * N + at);
      sums = byQ.fma(p, byP);
      rate = fromArray(SPECIES, s.rates, N + at);
      root = fromArray(SPECIES, s.slopes, 2 * N + at).add(skip[1]).mul(rate);
      sums.fma(u, root).add(skip[7]).intoArray(terms, 2 * N + at);
      root.mul(-2.0)
          .fma(
              rate.mul(rate),
              sums.fma(uy, byQ.fma(square, fromArray(SPECIES, s.curvature, N + at))))
          .intoArray(terms, 5 * N + at);
    }
  }

  /** Writes the derivatives by L at fixed I₁ and I₂, in the places of those by I₃. */
  private static void byVolume(Block b, int count, SplitBlock s) {
    double[] skip = s.skip;
    double[] terms = b.terms;
    for (int at = 0; at < count; at += LANES) {
      DoubleVector j = fromArray(SPECIES, b.j, at);
      DoubleVector byJ =
          j.sub(1.0)
              .fma(
                  broadcast(SPECIES, 2 * skip[8]),
                  fromArray(SPECIES, s.slopes, 5 * N + at).add(skip[4]));
      DoubleVector dl =
          fromArray(SPECIES, b.logJ, at)
              .fma(
                  broadcast(SPECIES, 2 * skip[9]),
                  byJ.fma(
                      j,
                      fromArray(SPECIES, s.slopes, 6 * N + at)
                          .add(skip[5] - 2 * skip[10] - 4 * skip[11])));
      DoubleVector dll =
          j.fma(broadcast(SPECIES, 2 * skip[8]), byJ)
              .fma(j, fromArray(SPECIES, s.curvature, 2 * N + at).add(2 * skip[9]));
      DoubleVector xl = fromArray(SPECIES, b.x, at).mul(-2.0 / 3);
      DoubleVector yl = fromArray(SPECIES, b.y, at).mul(-4.0 / 3);
      DoubleVector dx = fromArray(SPECIES, terms, N + at);
      DoubleVector dy = fromArray(SPECIES, terms, 2 * N + at);
      xl.fma(dx, yl.fma(dy, dl)).intoArray(terms, 3 * N + at);
      DoubleVector dxy = fromArray(SPECIES, terms, 7 * N + at);
      DoubleVector dxl = fromArray(SPECIES, s.curvature, 4 * N + at);
      DoubleVector dyl = fromArray(SPECIES, s.curvature, 5 * N + at);
      DoubleVector hx =
          xl.fma(
              fromArray(SPECIES, terms, 4 * N + at),
              yl.fma(dxy, dx.fma(broadcast(SPECIES, -2.0 / 3), dxl)));
      DoubleVector hy =
          yl.fma(
              fromArray(SPECIES, terms, 5 * N + at),
              xl.fma(dxy, dy.fma(broadcast(SPECIES, -4.0 / 3), dyl)));
      xl.fma(dxl.add(hx), yl.fma(dyl.add(hy), dll)).intoArray(terms, 6 * N + at);
      hx.intoArray(terms, 8 * N + at);
      hy.intoArray(terms, 9 * N + at);
    }
  }

  /** Scales the terms, which are then by the principal invariants. */
  private static void byInvariants(Block b, int count, SplitBlock s) {
    double[] terms = b.terms;
    for (int at = 0; at < count; at += LANES) {
      DoubleVector a = fromArray(SPECIES, b.shrink, at);
      DoubleVector aa = a.mul(a);
      DoubleVector m = aa.mul(a).mul(0.5);
      DoubleVector gl = fromArray(SPECIES, terms, 3 * N + at);
      fromArray(SPECIES, terms, N + at)
          .fma(a, broadcast(SPECIES, s.skip[10]))
          .intoArray(terms, N + at);
      fromArray(SPECIES, terms, 2 * N + at)
          .fma(aa, broadcast(SPECIES, s.skip[11]))
          .intoArray(terms, 2 * N + at);
      gl.mul(m).intoArray(terms, 3 * N + at);
      fromArray(SPECIES, terms, 4 * N + at).mul(aa).intoArray(terms, 4 * N + at);
      fromArray(SPECIES, terms, 5 * N + at).mul(aa.mul(aa)).intoArray(terms, 5 * N + at);
      fromArray(SPECIES, terms, 6 * N + at)
          .sub(gl.add(gl))
          .mul(m.mul(m))
          .intoArray(terms, 6 * N + at);
      fromArray(SPECIES, terms, 7 * N + at).mul(aa.mul(a)).intoArray(terms, 7 * N + at);
      fromArray(SPECIES, terms, 8 * N + at).mul(m.mul(a)).intoArray(terms, 8 * N + at);
      fromArray(SPECIES, terms, 9 * N + at).mul(m.mul(aa)).intoArray(terms, 9 * N + at);
    }
  }
}

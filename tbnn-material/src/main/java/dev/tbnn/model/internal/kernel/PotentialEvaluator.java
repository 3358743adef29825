package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.model.definition.Region;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stress and tangent of a {@link BlockEnergy}. The chain rule is {@link InvariantFrame}'s, unrolled
 * for a symmetric tangent.
 */
public final class PotentialEvaluator extends Evaluator {
  private static final int N = Block.SIZE;

  /** Stretches are bounded, so terms below this give a finite response. */
  static final double LARGEST_TERM = 1e200;

  private final BlockEnergy single;

  /**
   * The vector code would speed a single call a little, but repay the JIT's slow start only after
   * millions.
   */
  private final BlockMath plain = new PlainBlockMath();

  private final Supplier<BlockEnergy> source;
  private final ArrayMath math;
  private final Optional<DirectionTable> directions;
  private final @Nullable DirectionalEnergy directionsAtOne;
  private final BlockMath blocks;
  private final Region region;
  private final Block one = new Block();
  private final Block block = new Block();
  private final double[] gradient = new double[9];
  private final boolean[] regular = new boolean[N];

  /** Made at the first batch call, which most evaluators never see. */
  private @Nullable BlockEnergy many;

  private @Nullable DirectionalEnergy directionsAtMany;

  /** An anisotropic material has a table of directions, even if that is empty. */
  PotentialEvaluator(
      BlockEnergy single,
      Supplier<BlockEnergy> many,
      ArrayMath math,
      Region region,
      Optional<DirectionTable> directions) {
    this.directions = directions;
    directionsAtOne =
        directions
            .map(table -> new DirectionalEnergy(table, region, KernelChoice.PLAIN, 1))
            .orElse(null);
    blocks = math.blocks();
    this.single = single;
    this.math = math;
    source = many;
    this.region = region;
  }

  @Override
  protected boolean isIsotropic() {
    return directionsAtOne == null;
  }

  @Override
  protected Status compute(Deformation f, boolean tangent, Output out) {
    for (int k = 0; k < 3; k++) {
      gradient[3 * k] = f.get(k, 0);
      gradient[3 * k + 1] = f.get(k, 1);
      gradient[3 * k + 2] = f.get(k, 2);
    }
    load(gradient, 0, one, 0);
    plain.isochoric(one, 1);
    plain.locate(one, 1, region);
    single.evaluate(one, 1);
    if (directionsAtOne != null) {
      directionsAtOne.evaluate(gradient, 0, one, 1);
    }
    respond(gradient, 0, one.terms, 0, out.stress(), out.tangent(), 0);
    if (directionsAtOne != null) {
      directionsAtOne.addResponse(one, 0, out.stress(), out.tangent(), 0);
    }
    out.setEnergy(one.terms[0]);
    out.setInDomain(one.outside[0] == 0);
    return Status.OK;
  }

  @Override
  protected int computeAll(Batch batch) {
    if (many == null) {
      many = source.get();
      directionsAtMany =
          directions.map(table -> new DirectionalEnergy(table, region, math, N)).orElse(null);
    }
    double[] f = batch.deformationGradients();
    int failures = 0;
    for (int start = 0; start < batch.size(); start += N) {
      int count = Math.min(N, batch.size() - start);
      for (int p = 0; p < count; p++) {
        regular[p] = load(f, 9 * (start + p), block, p);
      }
      blocks.isochoric(block, count);
      blocks.locate(block, count, region);
      many.evaluate(block, count);
      if (directionsAtMany != null) {
        directionsAtMany.evaluate(f, 9 * start, block, count);
      }
      failures += store(batch, start, count);
    }
    return failures;
  }

  /** A point that may be invalid goes through the single call, which finds its status. */
  private int store(Batch batch, int start, int count) {
    int failures = 0;
    for (int p = 0, point = start; p < count; p++, point++) {
      if (regular[p]
          && respond(
              batch.deformationGradients(),
              9 * point,
              block.terms,
              p,
              batch.stresses(),
              batch.tangents(),
              point)
          && (directionsAtMany == null
              || directionsAtMany.addResponse(
                  block, p, batch.stresses(), batch.tangents(), point))) {
        accept(batch, point, block.terms[p], block.outside[p] == 0);
      } else {
        failures += computeOne(batch, point) ? 0 : 1;
      }
    }
    return failures;
  }

  /**
   * Sets a point's invariants, and returns whether it is well within the limits of {@link
   * Deformation#status}.
   */
  private static boolean load(double[] f, int at, Block block, int p) {
    double a = f[at];
    double b = f[at + 1];
    double c = f[at + 2];
    double d = f[at + 3];
    double e = f[at + 4];
    double g = f[at + 5];
    double h = f[at + 6];
    double i = f[at + 7];
    double k = f[at + 8];
    double j = a * (e * k - g * i) - b * (d * k - g * h) + c * (d * i - e * h);
    double i1 = squared(a, b, c) + squared(d, e, g) + squared(h, i, k);
    double i2 =
        squared(e * k - g * i, d * k - g * h, d * i - e * h)
            + squared(b * k - c * i, a * k - c * h, a * i - b * h)
            + squared(b * g - c * e, a * g - c * d, a * e - b * d);
    block.i1[p] = i1;
    block.i2[p] = i2;
    block.j[p] = j;
    return j > 0 && i1 < 9e7 && i2 < 9e7 * j * j;
  }

  private static double squared(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  /**
   * Writes S and ∂S/∂E at a place in their arrays, and returns whether they are sure to be finite.
   */
  private static boolean respond(
      double[] f, int at, double[] terms, int p, double[] s, double[] d, int place) {
    double c0 = squared(f[at], f[at + 3], f[at + 6]);
    double c1 = squared(f[at + 1], f[at + 4], f[at + 7]);
    double c2 = squared(f[at + 2], f[at + 5], f[at + 8]);
    double c3 = f[at] * f[at + 1] + f[at + 3] * f[at + 4] + f[at + 6] * f[at + 7];
    double c4 = f[at] * f[at + 2] + f[at + 3] * f[at + 5] + f[at + 6] * f[at + 8];
    double c5 = f[at + 1] * f[at + 2] + f[at + 4] * f[at + 5] + f[at + 7] * f[at + 8];
    double g1 = terms[N + p];
    double g2 = terms[2 * N + p];
    double g3 = terms[3 * N + p];
    double h11 = 4 * terms[4 * N + p];
    double h22 = 4 * terms[5 * N + p];
    double h33 = 4 * terms[6 * N + p];
    double h12 = 4 * terms[7 * N + p];
    double h13 = 4 * terms[8 * N + p];
    double h23 = 4 * terms[9 * N + p];

    // The gradients of I₂ and I₃ are b = I₁ I − C and k = cof C.
    double b0 = c1 + c2;
    double b1 = c0 + c2;
    double b2 = c0 + c1;
    double k0 = c1 * c2 - c5 * c5;
    double k1 = c0 * c2 - c4 * c4;
    double k2 = c0 * c1 - c3 * c3;
    double k3 = c4 * c5 - c3 * c2;
    double k4 = c3 * c5 - c4 * c1;
    double k5 = c3 * c4 - c0 * c5;
    s[6 * place] = 2 * (g1 + g2 * b0 + g3 * k0);
    s[6 * place + 1] = 2 * (g1 + g2 * b1 + g3 * k1);
    s[6 * place + 2] = 2 * (g1 + g2 * b2 + g3 * k2);
    s[6 * place + 3] = 2 * (g3 * k3 - g2 * c3);
    s[6 * place + 4] = 2 * (g3 * k4 - g2 * c4);
    s[6 * place + 5] = 2 * (g3 * k5 - g2 * c5);

    // Row by row, from the diagonal on: (u, v, w) is the Hessian times the row's three gradients.
    int to = 36 * place;
    double u = h11 + h12 * b0 + h13 * k0;
    double v = h12 + h22 * b0 + h23 * k0;
    double w = h13 + h23 * b0 + h33 * k0;
    d[to] = u + v * b0 + w * k0;
    mirror(d, to, 0, 1, u + v * b1 + w * k1 + 4 * (g2 + g3 * c2));
    mirror(d, to, 0, 2, u + v * b2 + w * k2 + 4 * (g2 + g3 * c1));
    mirror(d, to, 0, 3, w * k3 - v * c3);
    mirror(d, to, 0, 4, w * k4 - v * c4);
    mirror(d, to, 0, 5, w * k5 - v * c5 - 4 * g3 * c5);
    u = h11 + h12 * b1 + h13 * k1;
    v = h12 + h22 * b1 + h23 * k1;
    w = h13 + h23 * b1 + h33 * k1;
    d[to + 7] = u + v * b1 + w * k1;
    mirror(d, to, 1, 2, u + v * b2 + w * k2 + 4 * (g2 + g3 * c0));
    mirror(d, to, 1, 3, w * k3 - v * c3);
    mirror(d, to, 1, 4, w * k4 - v * c4 - 4 * g3 * c4);
    mirror(d, to, 1, 5, w * k5 - v * c5);
    u = h11 + h12 * b2 + h13 * k2;
    v = h12 + h22 * b2 + h23 * k2;
    w = h13 + h23 * b2 + h33 * k2;
    d[to + 14] = u + v * b2 + w * k2;
    mirror(d, to, 2, 3, w * k3 - v * c3 - 4 * g3 * c3);
    mirror(d, to, 2, 4, w * k4 - v * c4);
    mirror(d, to, 2, 5, w * k5 - v * c5);
    v = h23 * k3 - h22 * c3;
    w = h33 * k3 - h23 * c3;
    d[to + 21] = w * k3 - v * c3 - 2 * (g2 + g3 * c2);
    mirror(d, to, 3, 4, w * k4 - v * c4 + 2 * g3 * c5);
    mirror(d, to, 3, 5, w * k5 - v * c5 + 2 * g3 * c4);
    v = h23 * k4 - h22 * c4;
    w = h33 * k4 - h23 * c4;
    d[to + 28] = w * k4 - v * c4 - 2 * (g2 + g3 * c1);
    mirror(d, to, 4, 5, w * k5 - v * c5 + 2 * g3 * c3);
    v = h23 * k5 - h22 * c5;
    w = h33 * k5 - h23 * c5;
    d[to + 35] = w * k5 - v * c5 - 2 * (g2 + g3 * c0);

    return Math.abs(terms[p])
            + (Math.abs(g1) + Math.abs(g2) + Math.abs(g3))
            + (Math.abs(h11) + Math.abs(h22) + Math.abs(h33))
            + (Math.abs(h12) + Math.abs(h13) + Math.abs(h23))
        < LARGEST_TERM;
  }

  private static void mirror(double[] d, int to, int row, int column, double value) {
    d[to + 6 * row + column] = value;
    d[to + 6 * column + row] = value;
  }
}

package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.PrincipalResponse;
import dev.tbnn.api.internal.PushForward;
import dev.tbnn.model.definition.Region;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stress and tangent of a {@link BlockEnergy}. */
public final class PotentialEvaluator extends Evaluator {
  private static final int N = Block.SIZE;

  private final PrincipalResponse response = new PrincipalResponse();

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
  private final double[] pushed = new double[9];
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
        directions.map(table -> new DirectionalEnergy(table, region, math, 1)).orElse(null);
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
    return computeIn(false, f, out);
  }

  @Override
  protected Status computeSpatial(Deformation f, Output out) {
    return computeIn(true, f, out);
  }

  private Status computeIn(boolean spatial, Deformation f, Output out) {
    load(f.toArray(gradient), 0, one, 0);
    plain.isochoric(one, 1);
    plain.locate(one, 1, region);
    single.evaluate(one, 1);
    if (directionsAtOne != null) {
      directionsAtOne.evaluate(gradient, 0, one, 1);
    }
    respond(gradient, one, 0, directionsAtOne, spatial, out.stress(), out.tangent(), 0);
    out.setEnergy(one.terms[0]);
    out.setInDomain(one.outside[0] == 0);
    return Status.OK;
  }

  @Override
  protected int computeAll(Batch batch) {
    return computeAll(batch, false);
  }

  @Override
  protected int computeAllSpatial(Batch batch) {
    return computeAll(batch, true);
  }

  private int computeAll(Batch batch, boolean spatial) {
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
      failures += store(batch, start, count, spatial);
    }
    return failures;
  }

  /** A point that may be invalid goes through the single call, which finds its status. */
  private int store(Batch batch, int start, int count, boolean spatial) {
    int failures = 0;
    for (int p = 0, point = start; p < count; p++, point++) {
      if (regular[p]
          && respond(
              batch.deformationGradients(),
              block,
              p,
              directionsAtMany,
              spatial,
              batch.stresses(),
              batch.tangents(),
              point)) {
        accept(batch, point, block.terms[p], block.outside[p] == 0);
      } else {
        failures += (spatial ? computeOneSpatial(batch, point) : computeOne(batch, point)) ? 0 : 1;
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
   * Writes a stress and a tangent at a place in their arrays, which is that of F too, and returns
   * whether they are sure to be finite.
   */
  private boolean respond(
      double[] f,
      Block terms,
      int p,
      @Nullable DirectionalEnergy directed,
      boolean spatial,
      double[] s,
      double[] d,
      int place) {
    boolean finite =
        (spatial && directed == null)
            ? response.spatial(f, 9 * place, terms.j[p], terms.terms, p, N)
            : response.material(f, 9 * place, terms.terms, p, N);
    response.write(s, d, place);
    if (directed != null) {
      finite &= directed.addResponse(terms, p, s, d, place);
      if (spatial) {
        System.arraycopy(f, 9 * place, pushed, 0, 9);
        PushForward.inPlace(pushed, 1 / terms.j[p], s, d, place);
      }
    }
    return finite;
  }
}

package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.tbnn.model.definition.Region;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link BlockMath} with the points across the vector lanes. Each loop is a method of its own,
 * since the JIT stops inlining in a long one, and then allocates every vector.
 */
final class VectorBlockMath implements BlockMath {
  @Override
  public void isochoric(Block b, int count) {
    VectorFunctions.log(b.j, count, b.scratch, b.logJ);
    VectorFunctions.toMinusTwoThirds(b.logJ, count, b.scratch, b.jToMinusTwoThirds);
    for (int at = 0; at < count; at += LANES) {
      DoubleVector factor = fromArray(SPECIES, b.jToMinusTwoThirds, at);
      factor.mul(fromArray(SPECIES, b.i1, at)).intoArray(b.i1Bar, at);
      factor.mul(factor).mul(fromArray(SPECIES, b.i2, at)).intoArray(b.i2Bar, at);
    }
  }

  @Override
  public void locate(Block b, int count, Region region) {
    if (region.kind() == Region.Kind.ISOCHORIC_INVARIANT_SLABS) {
      locate(b, count, region.slabs(), b.i1Bar, b.i2Bar);
    } else {
      sizeAndMode(b, count);
      locate(b, count, region.slabs(), b.size, b.sizeTimesMode);
    }
  }

  private static void sizeAndMode(Block block, int count) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector a = fromArray(SPECIES, block.i1Bar, at).sub(3.0).abs();
      DoubleVector c = fromArray(SPECIES, block.i1Bar, at).sub(fromArray(SPECIES, block.i2Bar, at));
      DoubleVector b = a.add(c);
      DoubleVector norm =
          b.mul(b).mul(a.fma(a, b.mul(4.0))).sub(a.mul(c).mul(a.mul(4.0).fma(a, b.mul(18.0))));
      a.sqrt().intoArray(block.size, at);
      a.mul(27.0)
          .div(norm.abs().add(Region.LEAST_NORM))
          .sqrt()
          .mul(c)
          .intoArray(block.sizeTimesMode, at);
    }
  }

  private static void locate(Block b, int count, double[] slabs, double[] second, double[] third) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector j = fromArray(SPECIES, b.j, at);
      DoubleVector x = fromArray(SPECIES, second, at);
      DoubleVector y = fromArray(SPECIES, third, at);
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
      outside.intoArray(b.outside, at);
    }
  }

  @Override
  public BlockEnergy shallow(ShallowTable table) {
    return new VectorShallowEnergy(table);
  }
}

package dev.tbnn.model.internal.net;

import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.shallow.ShallowTable;

/** The steps from the invariants to the terms of a potential, on the first points of a block. */
public interface BlockMath {
  /**
   * The version in plain loops, which also serves for a single point. The vector softplus would
   * speed that call a little, but it takes millions of calls to repay the JIT's slow start.
   */
  static BlockMath plain() {
    return new PlainBlockMath();
  }

  /** From I₁, I₂ and J to ln J, J^(−2/3), Ī₁ and Ī₂. */
  void isochoric(Block block, int count);

  /** Finds the points that lie outside a region. */
  void locate(Block block, int count, Region region);

  /** A shallow energy, for one thread. */
  BlockEnergy shallow(ShallowTable table);
}

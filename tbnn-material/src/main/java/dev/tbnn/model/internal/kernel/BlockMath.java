package dev.tbnn.model.internal.kernel;

import dev.tbnn.model.definition.Region;

/** The steps from the invariants to the terms of a potential, on the first points of a block. */
public interface BlockMath {

  /** From I₁, I₂ and J to ln J, J^(−2/3), Ī₁ and Ī₂. */
  void isochoric(Block block, int count);

  /** Finds the points that lie outside a region. */
  void locate(Block block, int count, Region region);

  /** A shallow energy, for one thread. */
  BlockEnergy shallow(ShallowTable table);
}

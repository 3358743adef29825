package dev.tbnn.model.internal.net;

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

  /** Finds the points that lie outside any of a region's slabs. */
  void locate(Block block, int count, double[] slabs);

  /** Fills the shapes and their rates. The stretch sums keep their values at rest unless wanted. */
  void shapes(Block block, int count, SplitBlock split, boolean stretchSums);

  /** Fills the slopes and the curvature. */
  void neurons(Block block, int count, SplitBlock split);

  /** Adds the skip terms, and fills the block's terms by the chain rule. */
  void finish(Block block, int count, SplitBlock split);
}

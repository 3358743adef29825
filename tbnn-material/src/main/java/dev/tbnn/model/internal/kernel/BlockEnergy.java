package dev.tbnn.model.internal.kernel;

/** An energy and its derivatives by the principal invariants. It belongs to one thread. */
public interface BlockEnergy {
  /** Fills the terms of the first points of a block, whose invariants are all there. */
  void evaluate(Block block, int count);
}

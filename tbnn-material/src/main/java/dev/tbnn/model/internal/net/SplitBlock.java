package dev.tbnn.model.internal.net;

/** What split-pot adds to a {@link Block}. Row k of an array starts at {@code k * Block.SIZE}. */
public final class SplitBlock {
  /** √Ī₁ and √Ī₂ at rest. */
  public static final double ROOT3 = Math.sqrt(3);

  /** √Ī₁, √Ī₂, p = Σ λ̄ and q = Σ 1 / λ̄. */
  final double[] shapes = new double[4 * Block.SIZE];

  /**
   * 1 / (2 √Ī₁), 1 / (2 √Ī₂) and u = 1 / (2 p q − 2). By (Ī₁, Ī₂), p changes as (q u, u) and q as
   * (u, p u).
   */
  final double[] rates = new double[3 * Block.SIZE];

  /** The neurons' energy, and its slopes by their six inputs. */
  final double[] slopes = new double[7 * Block.SIZE];

  /** Σ output · σ″ · ∇z ∇zᵀ over the neurons, by Ī₁, Ī₂ and ln J. */
  final double[] curvature = new double[6 * Block.SIZE];

  /**
   * Eight numbers a neuron: its weights, its bias for inputs that are not shifted to 0, and its
   * output weight.
   */
  final double[] neurons;

  /** The weight of each feature, in the order of {@code SplitFeatures}. */
  final double[] skip;

  final double constant;
  final double[] sums;
  final double[] values;
  final double[] sigmoids;

  public SplitBlock(double[] neurons, double[] skip, double constant) {
    this.neurons = neurons;
    this.skip = skip;
    this.constant = constant;
    sums = new double[neurons.length / 8 * Block.SIZE];
    values = sums.clone();
    sigmoids = sums.clone();
  }
}

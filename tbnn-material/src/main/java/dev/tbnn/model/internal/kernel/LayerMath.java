package dev.tbnn.model.internal.kernel;

/**
 * The steps of a {@link Kernel} and a {@link BlockKernel}, on the layout of a {@link TiledNetwork}.
 * In each, {@code z} holds a plane of the neurons' sums and three of their tangents, {@code plane}
 * apart. A step that takes a count may work on to the end of the last vector.
 */
public interface LayerMath {
  /** The number of doubles in two vectors. */
  int span();

  Products products();

  /** Writes softplus to the start of {@code value}, and each slope to the place of its sum. */
  void softplus(double[] z, int from, int count, double[] value, double[] slope);

  /**
   * For one point: writes a level's tangents times its slopes, as rows 1 to 3 for {@link
   * Products#tiles}.
   */
  void carryTangents(double[] z, int plane, double[] slope, int from, int count, double[] out);

  /** Multiplies the adjoints by the slopes. */
  void scale(double[] adjoint, double[] slope, int from, int count);

  /**
   * The last layer of a potential at one point. It writes the weighted sum of the values and its
   * gradient to the first four spans of {@code totals}, and starts the adjoints.
   */
  void readOut(
      double[] z,
      int plane,
      double[] slope,
      int from,
      double[] weights,
      double[] value,
      double[] adjoint,
      double[] totals);

  /** The same for a block, without the gradient. */
  void readOutBlock(
      double[] weights,
      double[] value,
      double[] slope,
      int from,
      double[] adjoint,
      double[] totals);

  /**
   * For a level of a block, whose tangents start their planes: adds Σ adjoint (1 − slope) ∇z ∇zᵀ to
   * the last six spans of {@code totals}, and writes the tangents times the slopes to the same
   * planes of {@code out}.
   */
  void curvature(
      double[] z,
      int plane,
      double[] slope,
      int from,
      int count,
      double[] adjoint,
      double[] out,
      double[] totals);

  /**
   * {@link #curvature} from zero, for a block's first hidden level. All points share its tangents:
   * a neuron's three are in a row of {@link Products#PITCH}.
   */
  void firstLevel(
      double[] tangents,
      double[] slope,
      int from,
      int neurons,
      double[] adjoint,
      double[] out,
      int stride,
      double[] totals);

  /** Writes the sum that {@link #curvature} adds, for all levels of one point. */
  void pointCurvature(
      double[] z, int plane, double[] slope, int from, int to, double[] adjoint, double[] totals);

  /**
   * For one point: adds up the partial sums in each span of {@code totals} into its first entry.
   */
  void addLanes(double[] totals);
}

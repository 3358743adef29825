package dev.tbnn.api;

import java.util.Arrays;

/**
 * Flat arrays for many points, owned by the caller and reused. Fill {@link #deformationGradients},
 * call {@link Evaluator#evaluate(Batch)}, and read the rest. A point that fails gets zeros.
 */
public final class Batch {
  /** Which stress and tangent a batch gets. */
  public enum Measure {
    /** S and ∂S/∂E. */
    MATERIAL,
    /** The Cauchy stress, and {@link Measures#spatialTangent}. */
    SPATIAL,
    /** The Cauchy stress, and {@link Measures#jaumannTangent}: what a UMAT returns. */
    JAUMANN
  }

  private final Measure measure;
  private final double[] deformationGradients;
  private final double[] energies;
  private final double[] stresses;
  private final double[] tangents;
  private final Status[] statuses;
  private final boolean[] inDomain;

  private double[] axes = {};

  /** Room for {@code size} points, with S and ∂S/∂E. */
  public Batch(int size) {
    this(size, Measure.MATERIAL);
  }

  /** The same with other measures. */
  public Batch(int size, Measure measure) {
    this.measure = measure;
    tangents = new double[Math.multiplyExact(36, size)];
    deformationGradients = new double[9 * size];
    energies = new double[size];
    stresses = new double[6 * size];
    statuses = new Status[size];
    inDomain = new boolean[size];
    Arrays.fill(statuses, Status.NON_FINITE_RESULT);
  }

  /** What {@link #stresses} and {@link #tangents} hold. */
  public Measure measure() {
    return measure;
  }

  /** The number of points. */
  public int size() {
    return statuses.length;
  }

  /** The input: nine entries of F a point, row by row. */
  public double[] deformationGradients() {
    return deformationGradients;
  }

  /**
   * A further input: each point's {@link Axes}, as nine entries row by row. The first call makes
   * the array, with the host's axes at every point.
   */
  public double[] axes() {
    if (axes.length == 0) {
      axes = new double[9 * size()];
      Arrays.setAll(axes, k -> k % 9 % 4 == 0 ? 1 : 0);
    }
    return axes;
  }

  boolean hasAxes() {
    return axes.length > 0;
  }

  /** One energy a point; zeros if the material has none. */
  public double[] energies() {
    return energies;
  }

  /** Six entries of the stress a point. */
  public double[] stresses() {
    return stresses;
  }

  /** The 36 entries of the tangent a point. */
  public double[] tangents() {
    return tangents;
  }

  /** Whether a point could be evaluated. */
  public Status status(int point) {
    return statuses[point];
  }

  /** Whether the training data covered a point. */
  public boolean inDomain(int point) {
    return inDomain[point];
  }

  void mark(int point, Status status, double energy, boolean covered) {
    // Storing a reference costs more than reading it.
    if (statuses[point] != status) {
      statuses[point] = status;
    }
    energies[point] = energy;
    inDomain[point] = covered;
  }

  void store(int point, Status status, Evaluator.Output output) {
    if (status != Status.OK) {
      output.energy = 0;
      output.inDomain = false;
      Arrays.fill(output.stress, 0);
      Arrays.fill(output.tangent, 0);
    }
    mark(point, status, output.energy, output.inDomain);
    System.arraycopy(output.stress, 0, stresses, 6 * point, 6);
    System.arraycopy(output.tangent, 0, tangents, 36 * point, 36);
  }
}

package dev.tbnn.api;

import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.Objects;

/**
 * The state of a material point: its deformation gradient F, and its material axes if they are not
 * the host's. It is mutable, so as to be reused.
 */
public final class Deformation {
  private final double[] gradient = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  private Axes axes = Axes.IDENTITY;
  private boolean hasAxes;

  /** The state at rest, F = I. */
  public Deformation() {}

  /** F from its nine entries, row by row: F11, F12, F13, F21, and so on. */
  public static Deformation of(double... f) {
    if (f.length != 9) {
      throw new IllegalArgumentException("F has 9 entries, not " + f.length);
    }
    return new Deformation().set(f, 0);
  }

  /** F = diag(λ₁, λ₂, λ₃). */
  public static Deformation ofStretches(double first, double second, double third) {
    return of(first, 0, 0, 0, second, 0, 0, 0, third);
  }

  /**
   * The pure stretch F = √C, from C11, C22, C33, C12, C13, C23. If C is not positive definite, the
   * state evaluates to {@link Status#INVERTED}.
   */
  public static Deformation ofRightCauchyGreen(double... c) {
    if (c.length != 6) {
      throw new IllegalArgumentException("C has 6 entries, not " + c.length);
    }
    Spectrum spectrum = new Spectrum().of(c);
    double[] f = new double[9];
    for (int a = 0; a < 3; a++) {
      if (spectrum.value(a) <= 0) {
        return ofStretches(0, 0, 0);
      }
      double stretch = Math.sqrt(spectrum.value(a));
      for (int k = 0; k < 9; k++) {
        f[k] += stretch * spectrum.vector(a, k / 3) * spectrum.vector(a, k % 3);
      }
    }
    return of(f);
  }

  /** Copies nine entries, row by row, starting at {@code offset}. */
  public Deformation set(double[] f, int offset) {
    System.arraycopy(f, offset, gradient, 0, 9);
    return this;
  }

  /** Copies another state. */
  public Deformation set(Deformation other) {
    axes = other.axes;
    hasAxes = other.hasAxes;
    return set(other.gradient, 0);
  }

  /**
   * Sets the point's material axes. They stay when F changes. Stress and tangent come back in the
   * host's axes.
   */
  public Deformation setAxes(Axes materialAxes) {
    axes = materialAxes;
    hasAxes = !axes.equals(Axes.IDENTITY);
    return this;
  }

  /** The point's material axes. */
  public Axes axes() {
    return axes;
  }

  /** Sets one entry. Rows and columns count from 0. */
  public Deformation set(int row, int column, double value) {
    gradient[3 * row + Objects.checkIndex(column, 3)] = value;
    return this;
  }

  /** One entry. Rows and columns count from 0. */
  public double get(int row, int column) {
    return gradient[3 * row + Objects.checkIndex(column, 3)];
  }

  /** The nine entries, row by row, in a new array. */
  public double[] toArray() {
    return gradient.clone();
  }

  /** Writes the nine entries, row by row, and returns {@code out}. */
  public double[] toArray(double[] out) {
    System.arraycopy(gradient, 0, out, 0, 9);
    return out;
  }

  /** The volume ratio J = det F. */
  public double determinant() {
    return Tensors.determinant(gradient);
  }

  /** Writes the six entries of C = FᵀF, and returns {@code out}. */
  public double[] rightCauchyGreen(double[] out) {
    return Tensors.rightCauchyGreen(gradient, 0, out);
  }

  /** Whether any material could evaluate this state. */
  public Status status() {
    double[] f = gradient;

    // Σ λ² and Σ λ⁻² bound the largest and the smallest stretch without an eigenvalue solve.
    double limit = 1e8;
    double squares =
        (f[0] * f[0] + f[1] * f[1] + f[2] * f[2])
            + (f[3] * f[3] + f[4] * f[4] + f[5] * f[5])
            + (f[6] * f[6] + f[7] * f[7] + f[8] * f[8]);
    if (!(squares <= limit)) {
      return Vectors.isFinite(f) ? Status.EXCESSIVE_STRETCH : Status.NON_FINITE_INPUT;
    }
    double j = determinant();
    if (j <= 0) {
      return Status.INVERTED;
    }
    return Tensors.squaredNormOfCofactor(f) >= limit * j * j ? Status.EXCESSIVE_STRETCH : Status.OK;
  }

  boolean hasAxes() {
    return hasAxes;
  }

  double[] entries() {
    return gradient;
  }

  @Override
  public String toString() {
    return "F = " + Arrays.toString(gradient);
  }
}

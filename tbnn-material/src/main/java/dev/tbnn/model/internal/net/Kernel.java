package dev.tbnn.model.internal.net;

import java.util.Arrays;

/**
 * A network's outputs and their derivatives by its three inputs, at one point, for one thread.
 *
 * <p>The value and three tangents go forward together, as four rows. The linear layers add no
 * curvature, so one adjoint sweep then gives the Hessian: H = Σ adjoint · σ″(z) · ∇z ∇zᵀ over the
 * neurons. Nothing is allocated.
 */
public final class Kernel {
  private final PackedNetwork network;
  private final ArrayMath math;
  private final Scaling scaling;
  private final int last;
  private final double[][] sums;
  private final double[][] activations;
  private final double[][] slopes;
  private final double[][] adjoints;
  private final double[] partialHessian;

  public Kernel(PackedNetwork network, Scaling scaling) {
    this.network = network;
    this.scaling = scaling;
    math = network.math();
    last = network.layers();
    sums = network.newRows(4);
    activations = network.newRows(4);
    slopes = network.newRows(1);
    adjoints = network.newRows(1);
    partialHessian = new double[6 * math.lanes()];
    for (int k = 0; k < 9; k++) {
      activations[0][(1 + k % 3) * network.stride(0) + k / 3] = scaling.inputMatrix()[k];
    }
  }

  /** Evaluates the network at the unscaled inputs x. */
  public void forward(double[] x) {
    for (int i = 0; i < 3; i++) {
      activations[0][i] = scaling.input(i, x);
    }
    for (int level = 0; level < last; level++) {
      if (level > 0) {
        math.softplus(sums[level], network.stride(level), activations[level], slopes[level]);
        math.carryTangents(sums[level], slopes[level], network.stride(level), activations[level]);
      }
      activations[level][network.size(level)] = 1;
      network.forward(level, 4, activations[level], sums[level + 1]);
    }
  }

  /** An output at the latest point. */
  public double value(int output) {
    return scaling.outputScale()[output] * sums[last][output];
  }

  /** Writes an output's three derivatives at the latest point, and returns {@code out}. */
  public double[] gradient(int output, double[] out) {
    for (int i = 0; i < 3; i++) {
      out[i] = scaling.outputScale()[output] * sums[last][(i + 1) * network.stride(last) + output];
    }
    return out;
  }

  /**
   * Writes the six second derivatives of a weighted sum of the outputs, and returns {@code out}.
   */
  public double[] hessian(double[] weights, double[] out) {
    for (int k = 0; k < network.size(last); k++) {
      adjoints[last][k] = weights[k] * scaling.outputScale()[k];
    }
    Arrays.fill(partialHessian, 0);
    for (int level = last - 1; level > 0; level--) {
      network.backward(level, 1, adjoints[level + 1], adjoints[level]);
      math.addCurvature(
          sums[level], slopes[level], network.stride(level), adjoints[level], partialHessian);
    }
    int lanes = math.lanes();
    for (int k = 0; k < 6; k++) {
      double sum = 0;
      for (int lane = 0; lane < lanes; lane++) {
        sum += partialHessian[k * lanes + lane];
      }
      out[k] = sum;
    }
    return out;
  }
}

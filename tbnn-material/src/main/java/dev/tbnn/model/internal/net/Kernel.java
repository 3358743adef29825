package dev.tbnn.model.internal.net;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network's outputs and their derivatives by its three inputs, for one thread: at one point, or
 * at each of a block.
 *
 * <p>The value and three tangents go forward together. The linear layers add no curvature, so one
 * adjoint sweep then gives the Hessian: H = Σ adjoint · σ″(z) · ∇z ∇zᵀ over the neurons. Nothing is
 * allocated.
 */
public final class Kernel {
  private static final double[] WHOLE = {1};

  private final TiledNetwork network;
  private final ArrayMath math;
  private final Scaling scaling;
  private final int last;
  private final int points;
  private final int span;
  private final double[] inputs;

  /** The hidden levels take turns in this, which keeps it in the cache. */
  private final double[] activations;

  private final double[][] sums;
  private final double[][] slopes;
  private final double[][] adjoints;
  private final double[] curvature;

  public Kernel(TiledNetwork network, Scaling scaling) {
    this.network = network;
    this.scaling = scaling;
    math = network.math();
    last = network.layers();
    points = network.points();
    span = 2 * math.lanes();
    sums = planes(4);
    slopes = planes(1);
    adjoints = planes(1);
    activations = new double[Stream.of(sums).mapToInt(level -> level.length).max().orElse(0)];
    curvature = new double[6 * span];
    inputs = sums[0];
    Arrays.fill(inputs, 3 * points, 4 * points, 1);
    for (int k = 0; k < 9; k++) {
      int at = (1 + k % 3) * network.plane(0) + k / 3 * points;
      Arrays.fill(inputs, at, at + points, scaling.inputMatrix()[k]);
    }
    // The first layer's tangents never change.
    network.forward(0, 4, inputs, sums[1]);
  }

  private double[][] planes(int count) {
    return IntStream.rangeClosed(0, last)
        .mapToObj(level -> new double[count * network.plane(level)])
        .toArray(double[][]::new);
  }

  /** Sets the unscaled inputs of a point. */
  public void set(int point, double first, double second, double third) {
    double[] matrix = scaling.inputMatrix();
    double x = first - scaling.inputOffset()[0];
    double y = second - scaling.inputOffset()[1];
    double z = third - scaling.inputOffset()[2];
    inputs[point] = matrix[0] * x + matrix[1] * y + matrix[2] * z;
    inputs[points + point] = matrix[3] * x + matrix[4] * y + matrix[5] * z;
    inputs[2 * points + point] = matrix[6] * x + matrix[7] * y + matrix[8] * z;
  }

  /** Evaluates the network and its gradient. */
  public void forward() {
    forward(4);
  }

  /**
   * The value of a network with one output, its gradient and its Hessian, as the rows of a block's
   * terms. The adjoint sweep gives the gradient too, so the last layer takes no tangents.
   */
  public void potential(double[] terms, int start) {
    forward(1);
    backward(WHOLE);
    network.backward(0, adjoints[1], adjoints[0]);
    double[] slope = adjoints[0];
    double[] matrix = scaling.inputMatrix();
    double scale = scaling.outputScale()[0];
    for (int p = 0; p < points; p++) {
      terms[start + p] = scale * sums[last][p];
      for (int i = 0; i < 3; i++) {
        terms[(i + 1) * Block.SIZE + start + p] =
            matrix[i] * slope[p]
                + matrix[3 + i] * slope[points + p]
                + matrix[6 + i] * slope[2 * points + p];
      }
    }
    for (int k = 0; k < 6; k++) {
      if (points == 1) {
        terms[(k + 4) * Block.SIZE + start] = secondDerivative(k);
      } else {
        System.arraycopy(curvature, k * span, terms, (k + 4) * Block.SIZE + start, span);
      }
    }
  }

  private void forward(int outputPlanes) {
    network.forward(0, 1, inputs, sums[1]);
    for (int level = 1; level < last; level++) {
      int count = network.size(level) * points;
      math.softplus(sums[level], count, activations, slopes[level]);
      int wanted = level + 1 < last ? 4 : outputPlanes;
      if (wanted > 1) {
        math.carryTangents(sums[level], slopes[level], network.plane(level), activations);
      }
      for (int point = 0; point < points; point++) {
        activations[count + point] = 1;
      }
      network.forward(level, wanted, activations, sums[level + 1]);
    }
  }

  /** An output at a single point, after {@link #forward()}. */
  public double value(int output) {
    return scaling.outputScale()[output] * sums[last][output];
  }

  public double derivative(int output, int input) {
    return scaling.outputScale()[output] * sums[last][(input + 1) * network.plane(last) + output];
  }

  /** Finds the Hessian of a weighted sum of the outputs, after {@link #forward()}. */
  public void backward(double[] weights) {
    for (int k = 0; k < network.size(last); k++) {
      Arrays.fill(
          adjoints[last], k * points, (k + 1) * points, weights[k] * scaling.outputScale()[k]);
    }
    Arrays.fill(curvature, 0);
    for (int level = last - 1; level > 0; level--) {
      network.backward(level, adjoints[level + 1], adjoints[level]);
      math.addCurvature(
          sums[level], slopes[level], network.plane(level), adjoints[level], curvature);
    }
  }

  /** One of the Hessian's six components at a single point, where it lies spread over the lanes. */
  public double secondDerivative(int component) {
    double even = 0;
    double odd = 0;
    for (int lane = component * span; lane < (component + 1) * span; lane += 2) {
      even += curvature[lane];
      odd += curvature[lane + 1];
    }
    return even + odd;
  }
}

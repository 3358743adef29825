package dev.tbnn.model.internal.net;

import dev.tbnn.api.internal.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A network's outputs and their derivatives by its three inputs, for one thread: at one point, or
 * at each of a block.
 *
 * <p>The value and three tangents go forward together. The linear layers add no curvature, so one
 * adjoint sweep then gives the Hessian: H = Σ adjoint · σ″(z) · ∇z ∇zᵀ over the neurons. Nothing is
 * allocated.
 */
public final class Kernel {
  private final TiledNetwork network;
  private final LayerMath math;
  private final Scaling scaling;
  private final int last;
  private final int points;
  private final int span;
  private final int plane;
  private final int stride;
  private final double[] inputs;

  /** The hidden levels take turns in this, which keeps it in the cache. */
  private final double[] activations;

  private final double[] sums;
  private final double[] slopes;
  private final double[] adjoints;
  private final double[] readout;

  /** A span for each of the {@link Block#TERMS}. */
  private final double[] totals;

  public Kernel(TiledNetwork network, Scaling scaling) {
    this.network = network;
    this.scaling = scaling;
    math = network.math();
    last = network.layers();
    points = network.points();
    span = math.span();
    plane = network.plane();
    sums = new double[4 * plane];
    slopes = new double[plane];
    adjoints = new double[plane];
    stride = span + IntStream.range(0, last).map(this::length).max().orElse(0);
    activations = new double[4 * stride];
    totals = new double[Block.TERMS * span];
    inputs = new double[4 * stride];
    readout = Vectors.times(scaling.outputScale()[0], network.readout());
    Arrays.fill(inputs, 3 * points, 4 * points, 1);
    for (int k = 0; k < 9; k++) {
      int at = (1 + k % 3) * stride + k / 3 * points;
      Arrays.fill(inputs, at, at + points, scaling.inputMatrix()[k]);
    }
    // The first layer's tangents never change.
    network.forward(0, 4, inputs, stride, sums);
  }

  private int length(int level) {
    return network.start(level + 1) - network.start(level);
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
    hidden();
    advance(last - 1);
  }

  /**
   * Writes the first output less its bias, with its gradient and Hessian, as {@link Block#terms}
   * from the given point on.
   */
  public void potential(double[] terms, int start) {
    hidden();
    math.readOut(
        sums, plane, slopes, network.start(last - 1), readout, activations, adjoints, totals);
    sweep(last - 2);
    for (int k = 0; k < Block.TERMS; k++) {
      if (points == 1) {
        terms[k * Block.SIZE + start] = totals[k * span];
      } else {
        System.arraycopy(totals, k * span, terms, k * Block.SIZE + start, span);
      }
    }
  }

  /** Goes as far as the values of the last hidden level. */
  private void hidden() {
    network.forward(0, 1, inputs, stride, sums);
    for (int level = 1; level < last; level++) {
      math.softplus(sums, network.start(level), network.size(level) * points, activations, slopes);
      if (level + 1 < last) {
        advance(level);
      }
    }
  }

  /** Takes a level's values and tangents to the next. */
  private void advance(int level) {
    int count = network.size(level) * points;
    math.carryTangents(sums, plane, slopes, network.start(level), count, activations, stride);
    for (int point = 0; point < points; point++) {
      activations[count + point] = 1;
    }
    // A single point's tangents meet the bias too, and a wider level may have left its own here.
    for (int k = 1; k < 4; k++) {
      activations[k * stride + count] = 0;
    }
    network.forward(level, 4, activations, stride, sums);
  }

  /** An output at a single point, after {@link #forward()}. */
  public double value(int output) {
    return scaling.outputScale()[output] * sums[network.start(last) + output];
  }

  public double derivative(int output, int input) {
    return scaling.outputScale()[output] * sums[(input + 1) * plane + network.start(last) + output];
  }

  /** Finds the Hessian of a weighted sum of the outputs, after {@link #forward()}. */
  public void backward(double[] weights) {
    for (int k = 0; k < network.size(last); k++) {
      adjoints[network.start(last) + k] = weights[k] * scaling.outputScale()[k];
    }
    sweep(last - 1);
  }

  /** Takes the adjoints back to the given level and on to the first, and sums the Hessian. */
  private void sweep(int from) {
    for (int level = from; level > 0; level--) {
      network.backward(level, adjoints);
      math.scale(adjoints, slopes, network.start(level), network.size(level) * points);
    }
    math.curvature(sums, plane, slopes, network.start(1), network.start(last), adjoints, totals);
    if (points == 1) {
      math.addLanes(totals);
    }
  }

  /** A component of the Hessian at a single point, after {@link #backward}. */
  public double secondDerivative(int component) {
    return totals[(4 + component) * span];
  }
}

package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.internal.kernel.Products.STRIDE;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Scaling;
import java.util.Arrays;

/**
 * A network's outputs and their derivatives by its three inputs, at one point, for one thread.
 *
 * <p>The value and three tangents go forward together. The linear layers add no curvature, so one
 * adjoint sweep then gives the Hessian: H = Σ adjoint · σ″(z) · ∇z ∇zᵀ over the neurons. Nothing is
 * allocated.
 */
public final class Kernel implements BlockEnergy {
  private final TiledNetwork network;
  private final LayerMath math;
  private final Products products;
  private final Scaling scaling;
  private final int last;
  private final int span;
  private final int plane;
  private final double[] inputs;

  /** The factors of the first layer, which has none. */
  private final double[] ones;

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
    products = math.products();
    span = math.span();
    plane = network.plane();
    sums = new double[4 * plane];
    slopes = new double[plane];
    adjoints = new double[plane];
    activations = new double[4 * STRIDE];
    totals = new double[Block.TERMS * span];
    inputs = new double[4 * STRIDE];
    readout = Vectors.times(scaling.outputScale()[0], network.readout());
    ones = new double[network.start(2)];
    Arrays.fill(ones, 1);
    inputs[3] = 1;
    for (int k = 0; k < 9; k++) {
      inputs[(1 + k % 3) * STRIDE + k / 3] = scaling.inputMatrix()[k];
    }
    // The first layer's tangents never change.
    multiply(0, inputs);
  }

  /** Sets the unscaled inputs. */
  public void set(double first, double second, double third) {
    scaling.inputs(first, second, third, inputs, 0, 1);
  }

  /** Evaluates the network and its gradient. */
  public void forward() {
    hidden();
    advance(last - 1);
  }

  /** The first output less its bias, as a function of I₁, I₂ and I₃. */
  @Override
  public void evaluate(Block block, int count) {
    for (int p = 0; p < count; p++) {
      set(block.i1[p], block.i2[p], block.j[p] * block.j[p]);
      potential(block.terms, p);
    }
  }

  private void potential(double[] terms, int point) {
    hidden();
    math.readOut(
        sums, plane, slopes, network.start(last - 1), readout, activations, adjoints, totals);
    sweep(last - 2);
    for (int k = 0; k < Block.TERMS; k++) {
      terms[k * Block.SIZE + point] = totals[k * span];
    }
  }

  /** Goes as far as the values of the last hidden level. */
  private void hidden() {
    products.rows(network.size(1), 4, inputs, 0, network.forward(0), ones, sums, network.start(1));
    for (int level = 1; level < last; level++) {
      math.softplus(sums, network.start(level), network.size(level), activations, slopes);
      if (level + 1 < last) {
        advance(level);
      }
    }
  }

  /** Takes a level's values and tangents to the next. */
  private void advance(int level) {
    int count = network.size(level);
    int start = network.start(level);
    math.carryTangents(sums, plane, slopes, start, count, activations);
    activations[count] = 1;
    // The tangents meet the bias too, and a wider level may have left its own here.
    for (int k = 1; k < 4; k++) {
      activations[k * STRIDE + count] = 0;
    }
    multiply(level, activations);
  }

  private void multiply(int level, double[] in) {
    products.tiles(
        network.size(level + 1),
        network.size(level) + 1,
        in,
        network.forward(level),
        sums,
        network.start(level + 1),
        plane);
  }

  /** An output, after {@link #forward()}. */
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
      products.rows(
          network.size(level),
          network.size(level + 1),
          adjoints,
          network.start(level + 1),
          network.backward(level),
          slopes,
          adjoints,
          network.start(level));
    }
    math.pointCurvature(
        sums, plane, slopes, network.start(1), network.start(last), adjoints, totals);
    math.addLanes(totals);
  }

  /** A component of the Hessian, after {@link #backward}. */
  public double secondDerivative(int component) {
    return totals[(4 + component) * span];
  }
}

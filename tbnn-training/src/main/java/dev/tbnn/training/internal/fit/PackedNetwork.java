package dev.tbnn.training.internal.fit;

import dev.tbnn.model.definition.Kernels;
import dev.tbnn.model.definition.Layout;
import java.util.Arrays;

/**
 * A network's parameters, laid out for {@link Kernels#multiply}.
 *
 * <p>The activations at a level are rows of {@link #stride} numbers: the neurons, then a 1 that
 * carries the bias, then padding up to a whole vector.
 */
final class PackedNetwork {
  private final Layout layout;
  private final int[] sizes;
  private final int[] strides;
  private final double[][] forward;
  private final double[][] backward;

  PackedNetwork(Layout layout) {
    this.layout = layout;
    sizes = layout.sizes().stream().mapToInt(Integer::intValue).toArray();
    strides = Arrays.stream(sizes).map(n -> (n / Kernels.lanes() + 1) * Kernels.lanes()).toArray();
    forward = new double[layers()][];
    backward = new double[layers()][];
    for (int layer = 0; layer < layers(); layer++) {
      forward[layer] = new double[(sizes[layer] + 1) * strides[layer + 1]];
      backward[layer] = new double[sizes[layer + 1] * strides[layer]];
    }
  }

  /** Takes new parameters. */
  PackedNetwork load(double[] parameters) {
    for (int layer = 0; layer < layers(); layer++) {
      int inputs = sizes[layer];
      int outputs = sizes[layer + 1];
      int stride = strides[layer + 1];
      int start = layout.weights(layer);
      double[] transposed = forward[layer];
      for (int o = 0; o < outputs; o++) {
        System.arraycopy(
            parameters, start + o * inputs, backward[layer], o * strides[layer], inputs);
        for (int i = 0; i < inputs; i++) {
          transposed[i * stride + o] = parameters[start + o * inputs + i];
        }
      }
      System.arraycopy(parameters, layout.biases(layer), transposed, inputs * stride, outputs);
    }
    return this;
  }

  /** The number of linear layers, which is also the level of the outputs. */
  int layers() {
    return sizes.length - 1;
  }

  /** The number of neurons at a level. Level 0 is the inputs. */
  int size(int level) {
    return sizes[level];
  }

  /** The length of a row at a level. */
  int stride(int level) {
    return strides[level];
  }

  /** For each level, room for so many rows. */
  double[][] newRows(int rows) {
    return Arrays.stream(strides).mapToObj(n -> new double[rows * n]).toArray(double[][]::new);
  }

  /** Takes rows at level {@code layer} through the weights, and the bias where they hold a 1. */
  void forward(int layer, int rows, double[] in, double[] out) {
    Kernels.multiply(
        rows, sizes[layer] + 1, strides[layer + 1], in, strides[layer], 1, forward[layer], out);
  }

  /** Takes adjoint rows at level {@code layer + 1} back through the weights. */
  void backward(int layer, int rows, double[] in, double[] out) {
    Kernels.multiply(
        rows, sizes[layer + 1], strides[layer], in, strides[layer + 1], 1, backward[layer], out);
  }
}

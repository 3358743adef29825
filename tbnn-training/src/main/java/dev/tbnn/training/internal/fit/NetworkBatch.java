package dev.tbnn.training.internal.fit;

import dev.tbnn.model.definition.Kernels;
import dev.tbnn.model.definition.Layout;
import java.util.stream.IntStream;

/**
 * A network at many probes, and the derivatives of its features by its parameters.
 *
 * <p>The features of a probe are the outputs y and, for a potential, ∇(mix · y). A seed (a, v) asks
 * for the derivative of a · y + v · ∇(mix · y). The second term is a tangent pushed forward along
 * v, so reverse mode over the value and that tangent gives it. Arrays are indexed by level, and
 * hold one row a probe.
 */
final class NetworkBatch {
  private final Layout layout;
  private final PackedNetwork network;
  private final boolean potential;
  private final int last;
  private final int outputs;
  private final int probes;
  private final double[][] sums;
  private final double[][] activations;
  private final double[][] slopes;

  /** ∂(mix · y) by the sums; at level 0, by the inputs. */
  private final double[][] adjoints;

  private final double[][] tangents;

  /** The derivative of the seeded quantity by the sums. */
  private final double[][] deltas;

  private final double[] product;

  NetworkBatch(Layout layout, boolean potential, int probes) {
    this.layout = layout;
    this.potential = potential;
    this.probes = probes;
    network = new PackedNetwork(layout);
    last = network.layers();
    outputs = network.size(last);
    sums = network.newRows(probes);
    activations = network.newRows(probes);
    slopes = network.newRows(probes);
    adjoints = network.newRows(probes);
    tangents = network.newRows(probes);
    deltas = network.newRows(probes);
    int widest = IntStream.rangeClosed(0, last).map(network::stride).max().orElseThrow();
    product = new double[widest * widest];
  }

  /** Places a point's probes, starting at probe {@code first}. */
  void place(int first, PointMap point) {
    for (int probe = 0; 3 * probe < point.inputs().length; probe++) {
      int row = first + probe;
      System.arraycopy(point.inputs(), 3 * probe, activations[0], row * network.stride(0), 3);
      System.arraycopy(
          point.mix(), outputs * probe, adjoints[last], row * network.stride(last), outputs);
    }
  }

  /** Writes every probe's features: its outputs, then three derivatives. */
  void forward(double[] parameters, double[] features) {
    network.load(parameters);
    for (int level = 0; level < last; level++) {
      int stride = network.stride(level);
      if (level > 0) {
        Kernels.softplus(sums[level], probes * stride, activations[level], slopes[level]);
      }
      for (int at = network.size(level); at < probes * stride; at += stride) {
        activations[level][at] = 1;
      }
      network.forward(level, probes, activations[level], sums[level + 1]);
    }
    for (int level = last - 1; potential && level >= 0; level--) {
      network.backward(level, probes, adjoints[level + 1], adjoints[level]);
      if (level > 0) {
        multiplyBy(slopes[level], adjoints[level]);
      }
    }
    copyRows(sums[last], 0, network.stride(last), features, 0, outputs + 3, outputs);
    copyRows(adjoints[0], 0, network.stride(0), features, outputs, outputs + 3, 3);
  }

  /** Takes one seed a probe, laid out as the features are, back through the latest forward pass. */
  void backward(double[] seeds) {
    copyRows(seeds, 0, outputs + 3, deltas[last], 0, network.stride(last), outputs);
    copyRows(seeds, outputs, outputs + 3, tangents[0], 0, network.stride(0), 3);
    for (int level = 1; potential && level < last; level++) {
      // The sums are not needed again, so their tangents take their place.
      network.forward(level - 1, probes, tangents[level - 1], sums[level]);
      System.arraycopy(sums[level], 0, tangents[level], 0, sums[level].length);
      multiplyBy(slopes[level], tangents[level]);
    }
    for (int level = last - 1; level > 0; level--) {
      network.backward(level, probes, deltas[level + 1], deltas[level]);
      multiplyBy(slopes[level], deltas[level]);
      if (potential) {
        addCurvature(adjoints[level], slopes[level], sums[level], deltas[level]);
      }
    }
  }

  /** Adds the derivative of all probes' seeded quantities to {@code out}. */
  void addGradient(double[] out) {
    for (int layer = 0; layer < last; layer++) {
      addProduct(layer, deltas[layer + 1], activations[layer], out);
      if (potential) {
        addProduct(layer, adjoints[layer + 1], tangents[layer], out);
      }
    }
  }

  /** Adds the derivative of one probe's seeded quantity to {@code out}. */
  void addGradient(int probe, double[] out) {
    for (int layer = 0; layer < last; layer++) {
      int inputs = network.size(layer);
      int from = probe * network.stride(layer);
      int weights = layout.weights(layer);
      int biases = layout.biases(layer);
      double[] value = activations[layer];
      double[] tangent = tangents[layer];
      for (int o = 0; o < network.size(layer + 1); o++) {
        double delta = deltas[layer + 1][probe * network.stride(layer + 1) + o];
        double adjoint = adjoints[layer + 1][probe * network.stride(layer + 1) + o];
        for (int i = 0; i < inputs; i++) {
          out[weights + o * inputs + i] += delta * value[from + i] + adjoint * tangent[from + i];
        }
        out[biases + o] += delta;
      }
    }
  }

  private void addProduct(int layer, double[] left, double[] right, double[] out) {
    int inputs = network.size(layer);
    int stride = network.stride(layer);
    int rows = network.size(layer + 1);
    int weights = layout.weights(layer);
    int biases = layout.biases(layer);
    Kernels.multiply(rows, probes, stride, left, 1, network.stride(layer + 1), right, product);
    for (int o = 0; o < rows; o++) {
      for (int i = 0; i < inputs; i++) {
        out[weights + o * inputs + i] += product[o * stride + i];
      }
      out[biases + o] += product[o * stride + inputs];
    }
  }

  private void copyRows(
      double[] from, int start, int stride, double[] to, int toStart, int toStride, int count) {
    for (int probe = 0; probe < probes; probe++) {
      for (int k = 0; k < count; k++) {
        to[toStart + probe * toStride + k] = from[start + probe * stride + k];
      }
    }
  }

  private static void multiplyBy(double[] factors, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }

  /** The adjoint holds a factor σ′ already, and σ″ = σ′ (1 − σ′). */
  private static void addCurvature(
      double[] adjoint, double[] slope, double[] tangent, double[] delta) {
    for (int i = 0; i < delta.length; i++) {
      delta[i] += adjoint[i] * (1 - slope[i]) * tangent[i];
    }
  }
}

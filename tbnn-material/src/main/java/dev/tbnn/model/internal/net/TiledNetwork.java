package dev.tbnn.model.internal.net;

import java.util.Arrays;

/**
 * A network's parameters, laid out for {@link LayerMath}. It is immutable.
 *
 * <p>The numbers of all levels follow one another in a plane. There is a plane of values, and three
 * of derivatives. For one point, the neurons lie across the vector lanes. For a block of points,
 * each neuron has a row, and the points lie across the lanes. An input of 1 after a level's last
 * neuron carries the biases.
 */
public final class TiledNetwork {
  private final LayerMath math;
  private final int points;
  private final int[] sizes;
  private final int[] starts;
  private final double[][] forward;
  private final double[][] backward;
  private final double[] readout;

  /** The neurons that one product gives. */
  private final int group;

  /** For one point at a time, or for as many as two vectors hold. */
  public TiledNetwork(Layout layout, double[] parameters, ArrayMath source, boolean acrossPoints) {
    math = source.layers();
    points = acrossPoints ? math.span() : 1;
    group = acrossPoints ? LayerMath.PANEL : 2 * math.span();
    sizes = layout.sizes().stream().mapToInt(Integer::intValue).toArray();
    starts = new int[sizes.length + 1];
    for (int level = 0; level < sizes.length; level++) {
      starts[level + 1] = starts[level] + padded(level) * points;
    }
    forward = new double[layers()][];
    backward = new double[layers()][];
    for (int layer = 0; layer < layers(); layer++) {
      int inputs = sizes[layer];
      int outputs = sizes[layer + 1];
      forward[layer] = new double[padded(layer + 1) * (inputs + 1)];
      backward[layer] = new double[padded(layer) * outputs];
      for (int o = 0; o < outputs; o++) {
        forward[layer][place(o, inputs, inputs + 1)] = parameters[layout.biases(layer) + o];
        for (int i = 0; i < inputs; i++) {
          double weight = parameters[layout.weights(layer) + o * inputs + i];
          forward[layer][place(o, i, inputs + 1)] = weight;
          backward[layer][place(i, o, outputs)] = weight;
        }
      }
    }
    int last = layers() - 1;
    readout = new double[padded(last) * points];
    Arrays.setAll(
        readout, k -> k < sizes[last] * points ? parameters[layout.weights(last) + k / points] : 0);
  }

  private int padded(int level) {
    return (sizes[level] + group - 1) / group * group;
  }

  /** Where a weight lies: each group of neurons has its own matrix, with a row for each input. */
  private int place(int to, int from, int inner) {
    return (to / group * inner + from) * group + to % group;
  }

  LayerMath math() {
    return math;
  }

  /** How many points it takes at once. */
  public int points() {
    return points;
  }

  /** The number of linear layers, which is also the level of the outputs. */
  int layers() {
    return sizes.length - 1;
  }

  int size(int level) {
    return sizes[level];
  }

  int start(int level) {
    return starts[level];
  }

  int plane() {
    return starts[sizes.length];
  }

  /** The weights of the first output, laid out as the last hidden level is. */
  double[] readout() {
    return readout;
  }

  /** Takes the first plane at a level through the weights, or all four. */
  void forward(int level, int wanted, double[] in, int stride, double[] out) {
    int inner = sizes[level] + 1;
    int to = starts[level + 1];
    double[] weights = forward[level];
    if (points > 1) {
      for (int o = 0; o < sizes[level + 1]; o += group) {
        math.panel(inner, weights, o * inner, in, 0, out, to + o * points);
        // The tangents take no bias.
        for (int k = 1; k < wanted; k++) {
          math.panel(
              inner - 1, weights, o * inner, in, k * stride, out, k * plane() + to + o * points);
        }
      }
    } else if (wanted == 1) {
      for (int o = 0; o < sizes[level + 1]; o += group) {
        math.row(inner, in, 0, weights, o * inner, out, to + o);
      }
    } else {
      for (int o = 0; o < sizes[level + 1]; o += math.span()) {
        math.tile(inner, in, stride, weights, place(o, 0, inner), out, to + o, plane());
      }
    }
  }

  /** Takes the adjoints at the next level back to this one. */
  void backward(int level, double[] adjoints) {
    int inner = sizes[level + 1];
    for (int i = 0; i < sizes[level]; i += group) {
      int to = starts[level] + i * points;
      if (points == 1) {
        math.row(inner, adjoints, starts[level + 1], backward[level], i * inner, adjoints, to);
      } else {
        math.panel(inner, backward[level], i * inner, adjoints, starts[level + 1], adjoints, to);
      }
    }
  }
}

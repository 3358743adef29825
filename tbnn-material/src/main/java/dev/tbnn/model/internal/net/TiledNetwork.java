package dev.tbnn.model.internal.net;

import java.util.Arrays;

/**
 * A network's parameters, laid out for {@link ArrayMath#tile}. It is immutable.
 *
 * <p>The numbers at a level form planes: one of values, and three of derivatives. A plane holds the
 * neurons, then a 1 that carries the bias, then padding. For one point, the neurons lie across the
 * vector lanes. For a block of points, each neuron has a row, and the points lie across the lanes.
 */
public final class TiledNetwork {
  private final ArrayMath math;
  private final int span;
  private final int points;
  private final int[] sizes;
  private final int[] planes;
  private final double[][] forward;
  private final double[][] backward;

  /** For one point at a time, or for as many as two vectors hold. */
  public TiledNetwork(Layout layout, double[] parameters, ArrayMath math, boolean acrossPoints) {
    this.math = math;
    span = 2 * math.lanes();
    points = acrossPoints ? span : 1;
    sizes = layout.sizes().stream().mapToInt(Integer::intValue).toArray();
    int unit = acrossPoints ? 4 : span;
    // The extra row keeps planes from lying 4 KiB apart, where they would share cache sets.
    planes =
        Arrays.stream(sizes)
            .map(size -> (size / unit + 1) * unit * points + (acrossPoints ? span : 0))
            .toArray();
    forward = new double[layers()][];
    backward = new double[layers()][];
    for (int layer = 0; layer < layers(); layer++) {
      int inputs = sizes[layer];
      int outputs = sizes[layer + 1];
      forward[layer] = new double[planes[layer + 1] / points * (inputs + 1)];
      backward[layer] = new double[planes[layer] / points * outputs];
      for (int o = 0; o < outputs; o++) {
        forward[layer][place(o, inputs, inputs + 1)] = parameters[layout.biases(layer) + o];
        for (int i = 0; i < inputs; i++) {
          forward[layer][place(o, i, inputs + 1)] =
              parameters[layout.weights(layer) + o * inputs + i];
          backward[layer][place(i, o, outputs)] =
              parameters[layout.weights(layer) + o * inputs + i];
        }
      }
    }
  }

  private int place(int to, int from, int inner) {
    return points > 1 ? to * inner + from : (to / span * inner + from) * span + to % span;
  }

  ArrayMath math() {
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

  /** The length of a plane. */
  int plane(int level) {
    return planes[level];
  }

  /** Takes the first plane at a level through the weights, or all four. */
  void forward(int level, int wanted, double[] in, double[] out) {
    int inner = sizes[level] + 1;
    if (points == 1) {
      for (int o = 0; o < sizes[level + 1]; o += span) {
        if (wanted == 1) {
          math.row(inner, in, forward[level], o * inner, out, o);
        } else {
          math.tile(
              inner, in, 0, planes[level], forward[level], o * inner, out, o, planes[level + 1]);
        }
      }
      return;
    }
    for (int plane = 0; plane < wanted; plane++) {
      for (int o = 0; o < sizes[level + 1]; o += 4) {
        math.tile(
            plane == 0 ? inner : inner - 1,
            forward[level],
            o * inner,
            inner,
            in,
            plane * planes[level],
            out,
            plane * planes[level + 1] + o * span,
            span);
      }
    }
  }

  /** Takes a plane of adjoints at the next level back to this one. */
  void backward(int level, double[] in, double[] out) {
    int inner = sizes[level + 1];
    for (int i = 0; i < sizes[level]; i += points == 1 ? span : 4) {
      if (points == 1) {
        math.row(inner, in, backward[level], i * inner, out, i);
      } else {
        math.tile(inner, backward[level], i * inner, inner, in, 0, out, i * span, span);
      }
    }
  }
}

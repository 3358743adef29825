package dev.tbnn.model.internal.kernel;

import dev.tbnn.model.definition.Layout;
import java.util.stream.IntStream;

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

  /** The room that a group's weights for one input take. */
  private final int pitch;

  /** For one point at a time, or for as many as two vectors hold. */
  public TiledNetwork(Layout layout, double[] parameters, ArrayMath source, boolean acrossPoints) {
    math = source.layers();
    points = acrossPoints ? math.span() : 1;
    group = acrossPoints ? Products.PANEL : 2 * math.span();
    pitch = acrossPoints ? Products.PITCH : group;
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
      forward[layer] = new double[padded(layer + 1) / group * pitch * (inputs + 1)];
      backward[layer] = new double[padded(layer) / group * pitch * outputs];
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
    readout = new double[acrossPoints ? sizes[last] : padded(last)];
    System.arraycopy(parameters, layout.weights(last), readout, 0, sizes[last]);
  }

  private int padded(int level) {
    return (sizes[level] + group - 1) / group * group;
  }

  /** Where a weight lies: each group of neurons has its own matrix, with a row for each input. */
  private int place(int to, int from, int inner) {
    return (to / group * inner + from) * pitch + to % group;
  }

  LayerMath math() {
    return math;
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

  /** The room that the longest level takes in a plane, with its input of 1. */
  int longestLevel() {
    return math.span() + IntStream.range(0, layers()).map(this::padded).max().orElse(0) * points;
  }

  /** The weights of the first output. For one point, they are padded as the level is. */
  double[] readout() {
    return readout;
  }

  /** The weights and biases from a level to the next. */
  double[] forward(int level) {
    return forward[level];
  }

  /** The weights from the next level back to this one. */
  double[] backward(int level) {
    return backward[level];
  }
}

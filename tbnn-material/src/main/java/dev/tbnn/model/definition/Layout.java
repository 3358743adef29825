package dev.tbnn.model.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The shape of a dense softplus network, and the places of its parameters in one flat array. Each
 * layer has its weights, one row an output as in PyTorch, and then its biases.
 *
 * @param sizes the number of neurons at each level, from the inputs to the outputs
 * @param skips the number of linear skip terms, whose weights come last
 */
public record Layout(List<Integer> sizes, int skips) {
  /** The most neurons in a layer. */
  public static final int MAX_WIDTH = 256;

  /** The most hidden layers. */
  public static final int MAX_DEPTH = 16;

  public Layout {
    sizes = List.copyOf(sizes);
  }

  public Layout(List<Integer> sizes) {
    this(sizes, 0);
  }

  /** Three inputs, {@code depth} hidden layers of {@code width} neurons, and the outputs. */
  public static Layout of(int width, int depth, int outputs) {
    List<Integer> sizes = new ArrayList<>(Collections.nCopies(depth, width));
    sizes.add(0, 3);
    sizes.add(outputs);
    return new Layout(sizes);
  }

  /** The number of linear layers: one more than the hidden ones. */
  public int layers() {
    return sizes.size() - 1;
  }

  public int inputs(int layer) {
    return sizes.get(layer);
  }

  public int outputs(int layer) {
    return sizes.get(layer + 1);
  }

  /** Where a layer's weights start. */
  public int weights(int layer) {
    return layer == 0 ? 0 : biases(layer - 1) + outputs(layer - 1);
  }

  /** Where a layer's biases start, and its weights end. */
  public int biases(int layer) {
    return weights(layer) + inputs(layer) * outputs(layer);
  }

  /** Where the skip terms' weights start. */
  public int skipWeights() {
    return weights(layers());
  }

  /** The number of parameters. */
  public int count() {
    return skipWeights() + skips;
  }
}

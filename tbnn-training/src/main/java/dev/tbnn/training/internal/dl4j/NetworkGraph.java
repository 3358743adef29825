package dev.tbnn.training.internal.dl4j;

import dev.tbnn.model.definition.Layout;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.autodiff.samediff.SDVariable;
import org.nd4j.autodiff.samediff.SameDiff;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A softplus network in a SameDiff graph. SameDiff cannot differentiate its own gradients, so the
 * gradient by the inputs is written out as forward operations.
 */
public final class NetworkGraph {
  private final SameDiff graph;
  private final List<SDVariable> parameters = new ArrayList<>();
  private final List<SDVariable> sums = new ArrayList<>();

  public NetworkGraph(SameDiff graph, Layout layout, double[] values, SDVariable inputs) {
    this.graph = graph;
    for (int layer = 0; layer < layout.layers(); layer++) {
      INDArray weights =
          Nd4j.createFromArray(
              Arrays.copyOfRange(values, layout.weights(layer), layout.biases(layer)));
      INDArray biases =
          Nd4j.createFromArray(
              Arrays.copyOfRange(values, layout.biases(layer), layout.weights(layer + 1)));
      SDVariable w =
          graph.var(
              2 * layer + ".weight", weights.reshape(layout.outputs(layer), layout.inputs(layer)));
      SDVariable b = graph.var(2 * layer + ".bias", biases.reshape(1, -1));
      parameters.addAll(List.of(w, b));
      SDVariable level = layer == 0 ? inputs : graph.nn().softplus(sums.get(layer - 1));
      sums.add(level.mmul(graph.transpose(w)).add(b));
    }
  }

  /** Each layer's weights, then its biases. */
  List<SDVariable> parameters() {
    return parameters;
  }

  public SDVariable outputs() {
    return sums.get(sums.size() - 1);
  }

  /** The gradient of mix · outputs by the inputs, row by row. */
  public SDVariable inputGradient(SDVariable mix) {
    SDVariable adjoint = mix;
    for (int layer = sums.size() - 1; layer > 0; layer--) {
      adjoint =
          adjoint.mmul(parameters.get(2 * layer)).mul(graph.nn().sigmoid(sums.get(layer - 1)));
    }
    return adjoint.mmul(parameters.get(0));
  }

  /** Builds the graph's gradient, and swallows the line that SameDiff prints for each operation. */
  public static synchronized void differentiateQuietly(SameDiff graph, String... placeholders) {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      graph.createGradFunction(placeholders);
    } finally {
      System.setOut(out);
    }
  }
}

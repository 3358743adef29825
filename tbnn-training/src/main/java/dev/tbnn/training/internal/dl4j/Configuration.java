package dev.tbnn.training.internal.dl4j;

import dev.tbnn.model.definition.Labels;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the shape from a network's JSON configuration. Deeplearning4j's own reader would build
 * whichever classes the file names, and would fail on a loss that only its author has.
 *
 * @param sizes the neurons at each level
 * @param labels split-pot's features and activations, if the hidden layer names them
 */
public record Configuration(List<Integer> sizes, Optional<Labels> labels) {
  private static final String SPLIT_POT = "dev.tbnn.training.SplitPotActivation";

  /**
   * The layers must be dense, with biases, softplus or split-pot's within and linear at the end.
   */
  public static Configuration read(byte[] json, String source) {
    Json root = Json.parse(json, source);
    if (root.find("inputPreProcessors").map(found -> !found.members().isEmpty()).orElse(false)) {
      throw root.get("inputPreProcessors").error("must be empty");
    }
    List<Json> layers = root.get("confs").elements();
    List<Integer> sizes = new ArrayList<>();
    Optional<Labels> labels = Optional.empty();
    for (int i = 0; i < layers.size(); i++) {
      Json layer = layers.get(i).get("layer");
      boolean last = i + 1 == layers.size();
      requireClass(layer, last ? "(Output|Dense)Layer" : "DenseLayer");
      Json activation = layer.get("activationFn");
      if (!last && activation.get("@class").text().equals(SPLIT_POT)) {
        labels = Optional.of(Labels.read(activation));
      } else {
        requireClass(activation, last ? "ActivationIdentity" : "ActivationSoftPlus");
      }
      int inputs = layer.get("nin").integer(1, Layout.MAX_WIDTH);
      if (i == 0) {
        sizes.add(inputs);
      } else if (inputs != sizes.get(i)) {
        throw layer
            .get("nin")
            .error("must be " + sizes.get(i) + ", the outputs of the layer before");
      }
      sizes.add(layer.get("nout").integer(1, Layout.MAX_WIDTH));
    }
    if (sizes.isEmpty()) {
      throw root.get("confs").error("holds no layer");
    }
    return new Configuration(sizes, labels);
  }

  private static void requireClass(Json object, String pattern) {
    String name = object.get("@class").text();
    if (!name.matches("org\\.(deeplearning4j|nd4j)\\..*\\." + pattern)) {
      throw object.error("is " + name + ", but must be " + pattern);
    }
  }
}

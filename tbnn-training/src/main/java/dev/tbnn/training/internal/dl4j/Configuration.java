package dev.tbnn.training.internal.dl4j;

import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.store.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the shape from a network's JSON configuration. Deeplearning4j's own reader would build
 * whichever classes the file names, and would fail on a loss that only its author has.
 */
public final class Configuration {
  private Configuration() {}

  /** The sizes, if the layers are dense, with biases, softplus within and linear at the end. */
  public static List<Integer> sizes(byte[] json, String source) {
    Json root = Json.parse(json, source);
    if (root.find("inputPreProcessors").map(found -> !found.members().isEmpty()).orElse(false)) {
      throw root.get("inputPreProcessors").error("must be empty");
    }
    List<Json> layers = root.get("confs").elements();
    List<Integer> sizes = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      Json layer = layers.get(i).get("layer");
      boolean last = i + 1 == layers.size();
      requireClass(layer, last ? "(Output|Dense)Layer" : "DenseLayer");
      requireClass(layer.get("activationFn"), last ? "ActivationIdentity" : "ActivationSoftPlus");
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
    return sizes;
  }

  private static void requireClass(Json object, String pattern) {
    String name = object.get("@class").text();
    if (!name.matches("org\\.(deeplearning4j|nd4j)\\..*\\." + pattern)) {
      throw object.error("is " + name + ", but must be " + pattern);
    }
  }
}

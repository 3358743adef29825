package dev.tbnn.model.definition;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import java.util.Arrays;
import java.util.List;

/** What weights from any file must satisfy before they become a model. */
public final class WeightValidation {
  private WeightValidation() {}

  /**
   * The layout of a deep network with these sizes, if that is the variant's shape.
   *
   * @param source what to call the network in a message
   */
  public static Layout layout(Variant variant, List<Integer> sizes, String source) {
    int outputs = Form.of(variant).outputs();
    if (sizes.size() < 3
        || sizes.size() > Layout.MAX_DEPTH + 2
        || sizes.stream().anyMatch(size -> size < 1 || size > Layout.MAX_WIDTH)) {
      throw new BadInputException(
          source
              + ": the layers must hold 1 to "
              + Layout.MAX_DEPTH
              + " hidden layers of 1 to "
              + Layout.MAX_WIDTH
              + " neurons.");
    }
    if (sizes.get(0) != 3 || sizes.get(sizes.size() - 1) != outputs) {
      throw new BadInputException(
          source
              + ": the layers are "
              + sizes
              + ", but "
              + variant.id()
              + " must go from 3 inputs to "
              + outputs
              + " outputs.");
    }
    return new Layout(sizes);
  }

  /** Refuses weights that are not finite, or lack the variant's signs. */
  public static void check(Definition definition, String source) {
    if (!Vectors.isFinite(definition.parameters())) {
      throw new BadInputException(source + ": a weight is NaN or infinite.");
    }
    if (definition instanceof ShallowDefinition shallow) {
      checkDirections(shallow, source);
    }
    Layout layout = definition.layout();
    for (int layer = 0; layer < layout.layers(); layer++) {
      if (Form.of(definition.variant()).constraint().mustBeNonNegative(layer)
          && Arrays.stream(definition.parameters(), layout.weights(layer), layout.biases(layer))
              .anyMatch(weight -> weight < 0)) {
        throw new BadInputException(
            source
                + ": "
                + 2 * layer
                + ".weight has a negative entry, which "
                + definition.variant().id()
                + " forbids.");
      }
    }
  }

  private static void checkDirections(ShallowDefinition definition, String source) {
    ShallowNetwork directional = definition.network().part(true);
    if (definition.symmetry() == Symmetry.ISOTROPIC && !directional.features().isEmpty()) {
      throw new BadInputException(
          source + ": it has features of a direction, but names no symmetry.");
    }
    for (Neuron neuron : directional.neurons()) {
      if (!neuron.weights().keySet().stream()
          .allMatch(
              feature ->
                  feature instanceof Directional along
                      ? !along.ofArea()
                      : feature.equals(Feature.volume()) || feature.equals(Feature.logVolume()))) {
        throw new BadInputException(
            source + ": a neuron on a direction may see only fibres, J and ln J.");
      }
    }
  }
}

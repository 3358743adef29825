package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import java.util.Arrays;
import java.util.List;

/** What weights from any file must satisfy before they become a model. */
public final class Admission {
  private Admission() {}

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

  /** The model, if its weights are finite, have the variant's signs and do not overflow at rest. */
  public static LearnedMaterial check(Definition definition, Provenance provenance, String source) {
    if (!Vectors.isFinite(definition.parameters())) {
      throw new BadInputException(source + ": a weight is NaN or infinite.");
    }
    Layout layout = definition.layout();
    for (int layer = 0; layer < layout.layers(); layer++) {
      if (Form.of(definition.variant()).constraint().binds(layer)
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
    LearnedMaterial model = new LearnedMaterial(definition, provenance);
    if (model.evaluate(new Deformation()).status() != Status.OK) {
      throw new BadInputException(source + ": the network overflows at rest.");
    }
    return model;
  }
}

package dev.tbnn.model.definition;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model as other tools hold it: dense layers on raw inputs, and nothing else.
 *
 * <p>split-pot takes all its features then. Its skip terms become its last two neurons, since
 * softplus(z) − softplus(−z) = z.
 *
 * @param layout the layers
 * @param parameters their weights and biases
 * @param labels split-pot's features and activations. Without them every neuron is softplus, and
 *     split-pot has the {@link TwelveFeatures} of format 1.
 */
public record Sequential(Layout layout, double[] parameters, Optional<Labels> labels) {
  private static final List<Activation> SKIP_NEURONS =
      List.of(Activation.SOFTPLUS, Activation.SOFTPLUS);

  public static Sequential of(Definition definition) {
    if (definition instanceof DeepDefinition deep) {
      return new Sequential(deep.layout(), deep.unscaledParameters(), Optional.empty());
    }
    ShallowDefinition shallow = (ShallowDefinition) definition;
    if (TwelveFeatures.holds(shallow)) {
      return withSkipNeurons(shallow.layout(), TwelveFeatures.write(shallow), Optional.empty());
    }
    List<Activation> activations =
        Stream.concat(shallow.activations().stream(), SKIP_NEURONS.stream()).toList();
    return withSkipNeurons(
        shallow.layout(),
        shallow.parameters(),
        Optional.of(new Labels(shallow.features(), activations, shallow.symmetry())));
  }

  private static Sequential withSkipNeurons(Layout own, double[] raw, Optional<Labels> labels) {
    int inputs = own.inputs(0);
    int features = own.skips();
    int width = own.outputs(0);
    Layout dense = new Layout(List.of(features, width + 2, 1));
    double[] wide = new double[dense.count()];
    for (int n = 0; n < width; n++) {
      System.arraycopy(raw, inputs * n, wide, features * n, inputs);
    }
    for (int i = 0; i < features; i++) {
      wide[features * width + i] = raw[own.skipWeights() + i];
      wide[features * (width + 1) + i] = -raw[own.skipWeights() + i];
    }
    System.arraycopy(raw, own.biases(0), wide, dense.biases(0), width);
    System.arraycopy(raw, own.weights(1), wide, dense.weights(1), width);
    wide[dense.weights(1) + width] = 1;
    wide[dense.weights(1) + width + 1] = -1;
    return new Sequential(dense, wide, labels);
  }

  /** The definition that this network is for a variant, if it has that variant's shape. */
  public Definition as(Variant variant, Region region, String source) {
    if (variant == Variant.SPLIT_POT) {
      return shallow(region)
          .orElseThrow(
              () ->
                  new BadInputException(
                      source
                          + ": split-pot comes back only as it was exported: with the names of its"
                          + " features and activations, and one layer whose last two neurons are"
                          + " the linear terms."));
    } else if (labels.isPresent()) {
      throw new BadInputException(
          source + ": it was exported as split-pot, not as " + variant.id() + ".");
    }
    Layout own = WeightValidation.layout(variant, layout.sizes(), source);
    return new DeepDefinition(
        variant, own, parameters, Scaling.identity(3, own.outputs(own.layers() - 1)), region);
  }

  private Optional<ShallowDefinition> shallow(Region region) {
    int features = labels.map(Labels::features).orElse(TwelveFeatures.NAMED).size();
    int width = layout.outputs(0) - 2;
    List<Activation> activations =
        labels.map(Labels::activations).orElse(Collections.nCopies(width + 2, Activation.SOFTPLUS));
    if (width < 0
        || !layout.sizes().equals(List.of(features, width + 2, 1))
        || !activations.stream().skip(width).toList().equals(SKIP_NEURONS)) {
      return Optional.empty();
    }
    int inputs =
        labels.isEmpty()
            ? TwelveFeatures.INPUTS
            : IntStream.range(0, features * width)
                .map(at -> parameters[at] == 0 ? 0 : at % features + 1)
                .max()
                .orElse(0);
    Layout own = ShallowDefinition.layout(inputs, width, features);
    double[] raw = new double[own.count()];
    for (int n = 0; n < width; n++) {
      System.arraycopy(parameters, features * n, raw, inputs * n, inputs);
    }
    System.arraycopy(parameters, layout.biases(0), raw, own.biases(0), width);
    System.arraycopy(parameters, layout.weights(1), raw, own.weights(1), width);
    System.arraycopy(parameters, features * width, raw, own.skipWeights(), features);
    if (Vectors.maxDifference(withSkipNeurons(own, raw, labels).parameters, parameters) != 0) {
      return Optional.empty();
    }
    return Optional.of(
        labels.isEmpty()
            ? TwelveFeatures.read(own, raw, region)
            : new ShallowDefinition(
                labels.get().features(),
                activations.subList(0, width),
                own,
                raw,
                region,
                labels.get().symmetry()));
  }
}

package dev.tbnn.model.definition;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a shallow network's weights do not say of it.
 *
 * @param features its inputs
 * @param activations one for each neuron
 * @param symmetry the material's
 */
public record Labels(List<Feature> features, List<Activation> activations, Symmetry symmetry) {
  /** From the members {@code features}, {@code activations} and {@code symmetry} of an object. */
  public static Labels read(Json object) {
    return new Labels(
        list(object.get("features"), Feature::named),
        list(object.get("activations"), Activation::byId),
        object
            .find("symmetry")
            .map(
                name ->
                    Stream.of(Symmetry.values())
                        .filter(known -> known.id().equals(name.text()))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                name.error(
                                    "is " + name.text() + ", which this release does not know")))
            .orElse(Symmetry.ISOTROPIC));
  }

  public List<String> featureNames() {
    return features.stream().map(Feature::name).toList();
  }

  public List<String> activationNames() {
    return activations.stream().map(Activation::id).toList();
  }

  private static <T> List<T> list(Json names, Function<String, Optional<T>> meaning) {
    List<String> words = names.words();
    if (words.size() > Layout.MAX_WIDTH) {
      throw names.error("has over " + Layout.MAX_WIDTH + " entries");
    }
    return words.stream()
        .map(
            word ->
                meaning
                    .apply(word)
                    .orElseThrow(
                        () -> names.error("holds " + word + ", which this release does not know")))
        .toList();
  }
}

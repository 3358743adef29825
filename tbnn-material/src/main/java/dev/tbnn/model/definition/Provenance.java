package dev.tbnn.model.definition;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a model records about itself.
 *
 * @param stressUnit the unit of the data's stresses, if they named one
 * @param training how it was made; each value is a String, a Long or a Double
 * @param scores the errors measured in training
 */
public record Provenance(
    Optional<String> stressUnit, Map<String, Object> training, Map<String, Double> scores) {
  /** No record at all. */
  public static final Provenance NONE = new Provenance(Optional.empty(), Map.of(), Map.of());

  public Provenance {
    training = Collections.unmodifiableMap(new TreeMap<>(training));
    scores = Collections.unmodifiableMap(new TreeMap<>(scores));
  }
}

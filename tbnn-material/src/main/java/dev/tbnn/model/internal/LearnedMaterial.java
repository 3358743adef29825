package dev.tbnn.model.internal;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Parts;
import dev.tbnn.api.internal.EnergyPart;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.store.ModelWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A {@link Definition} made ready to evaluate, and free of stress and energy at rest. */
public final class LearnedMaterial implements Model {
  private final Definition definition;
  private final Provenance provenance;
  private final ArrayMath math;
  private final Supplier<Evaluator> evaluators;

  public LearnedMaterial(Definition definition, Provenance provenance) {
    this(definition, provenance, ArrayMath.best());
  }

  public LearnedMaterial(Definition definition, Provenance provenance, ArrayMath math) {
    this.definition = definition;
    this.provenance = provenance;
    this.math = math;
    evaluators = definition.evaluators(math);
  }

  /** The implementation behind a model. */
  public static LearnedMaterial of(Material material) {
    if (material instanceof LearnedMaterial learned) {
      return learned;
    }
    throw new BadInputException(material.name() + " is no learned model. Name a model directory.");
  }

  public Provenance provenance() {
    return provenance;
  }

  public Definition definition() {
    return definition;
  }

  @Override
  public String name() {
    return variant().id();
  }

  @Override
  public Evaluator newEvaluator() {
    return evaluators.get();
  }

  @Override
  public boolean hasEnergy() {
    return variant().isPotential();
  }

  @Override
  public boolean hasSymmetricTangent() {
    return variant().isPotential();
  }

  @Override
  public Optional<Parts> parts() {
    return definition.isSeparable() ? Optional.of(EnergyPart.of(this)) : Optional.empty();
  }

  @Override
  public Optional<String> stressUnit() {
    return provenance.stressUnit();
  }

  @Override
  public void save(Path directory, boolean replace) {
    new ModelWriter(directory).write(definition, provenance, replace);
  }

  @Override
  public Variant variant() {
    return definition.variant();
  }

  @Override
  public List<Integer> layers() {
    return definition.layout().sizes();
  }

  @Override
  public Map<String, Object> training() {
    return provenance.training();
  }

  @Override
  public Map<String, Double> scores() {
    return provenance.scores();
  }

  @Override
  public String kernel() {
    return math.name();
  }

  @Override
  public Guarantee guarantee() {
    return definition.guarantee();
  }
}

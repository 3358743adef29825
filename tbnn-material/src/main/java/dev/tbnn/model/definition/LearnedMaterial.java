package dev.tbnn.model.definition;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.internal.EnergyPart;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.kernel.ArrayMath;
import dev.tbnn.model.internal.kernel.Evaluators;
import dev.tbnn.model.internal.kernel.KernelChoice;
import dev.tbnn.model.internal.kernel.ShallowEnergy;
import dev.tbnn.model.internal.store.ModelFiles;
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

  private final Optional<String> folder;

  public LearnedMaterial(Definition definition, Provenance provenance) {
    this(definition, provenance, KernelChoice.BEST, Optional.empty());
  }

  private LearnedMaterial(
      Definition definition, Provenance provenance, ArrayMath math, Optional<String> folder) {
    this.definition = definition;
    this.provenance = provenance;
    this.math = math;
    this.folder = folder;
    evaluators = Evaluators.of(definition, math);
  }

  /**
   * A model from a file, if its weights are valid and do not overflow at rest.
   *
   * @param source what to call the file in a message
   * @param folder the name of its model directory, if it has one
   */
  public static LearnedMaterial checked(
      Definition definition, Provenance provenance, String source, Optional<String> folder) {
    WeightValidation.check(definition, source);
    LearnedMaterial model = new LearnedMaterial(definition, provenance, KernelChoice.BEST, folder);
    if (model.evaluate(new Deformation()).status() != Status.OK) {
      throw new BadInputException(source + ": the network overflows at rest.");
    }
    return model;
  }

  /** The mean stress at rest of a network, which its material takes off by a term in ln J. */
  public static double tensionAtRest(ShallowNetwork network) {
    return ShallowEnergy.tensionAtRest(network);
  }

  /** The same model without the Vector API, for comparison. */
  public LearnedMaterial withPlainKernel() {
    return new LearnedMaterial(definition, provenance, KernelChoice.PLAIN, folder);
  }

  /** The implementation behind a model. */
  public static LearnedMaterial of(Material material) {
    if (material instanceof LearnedMaterial learned) {
      return learned;
    }
    throw new BadInputException(material.name() + " is no learned model. Name a model directory.");
  }

  /** The name of the directory that it was loaded from. */
  public Optional<String> folder() {
    return folder;
  }

  public Provenance provenance() {
    return provenance;
  }

  public Definition definition() {
    return definition;
  }

  @Override
  public String name() {
    String own = variant().id() + " " + Manifest.fingerprint(definition);
    return folder.map(name -> name + " (" + own + ")").orElse(own);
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
    new ModelWriter(directory).write(ModelFiles.of(definition, provenance), replace);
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
  public Symmetry symmetry() {
    return definition.symmetry();
  }

  @Override
  public boolean isPolyconvex() {
    return definition instanceof ShallowDefinition shallow
        && ShallowEnergy.freeAtRest(shallow.network()).isPolyconvex();
  }

  @Override
  public Guarantee guarantee() {
    return definition.guarantee();
  }
}

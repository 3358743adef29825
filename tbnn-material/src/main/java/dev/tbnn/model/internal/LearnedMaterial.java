package dev.tbnn.model.internal;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.net.ArrayMath;
import dev.tbnn.model.internal.net.PackedNetwork;
import dev.tbnn.model.internal.store.ModelWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link Definition} made ready to evaluate, and free of stress and energy at rest. */
public final class LearnedMaterial implements Model {
  private final Definition definition;
  private final Provenance provenance;
  private final PackedNetwork network;
  private final double restStress;
  private final double restEnergy;

  public LearnedMaterial(Definition definition, Provenance provenance) {
    this(definition, provenance, ArrayMath.best());
  }

  public LearnedMaterial(Definition definition, Provenance provenance, ArrayMath math) {
    this.definition = definition;
    this.provenance = provenance;
    network = new PackedNetwork(definition.layout(), math).load(definition.parameters());
    Result rest = new NetworkEvaluator(definition, network, 0, 0).evaluate(new Deformation());
    // Weights that overflow at rest give the same status at every later call.
    boolean finite = rest.status() == Status.OK;
    restStress = !finite ? Double.NaN : definition.form().correctsRest() ? rest.stress(0) : 0;
    restEnergy = finite && definition.form().isPotential() ? rest.energy() : 0;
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
    return new NetworkEvaluator(definition, network, restStress, restEnergy);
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
    return network.math().name();
  }
}

package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Symmetry;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Inputs;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the evaluator for each kind of model. */
public final class Evaluators {
  private Evaluators() {}

  /** Packs a network once, for evaluators that are free of stress and energy at rest. */
  public static Supplier<Evaluator> of(Definition definition, ArrayMath math) {
    if (definition instanceof DeepDefinition deep) {
      return deep(deep, math);
    }
    ShallowNetwork network = ((ShallowDefinition) definition).network();
    ShallowTable table = ShallowEnergy.tableOf(network);
    Optional<DirectionTable> directions =
        definition.symmetry() == Symmetry.ISOTROPIC
            ? Optional.empty()
            : Optional.of(DirectionTable.of(ShallowEnergy.freeAtRest(network)));
    return () ->
        new PotentialEvaluator(
            new PlainBlockMath().shallow(table),
            () -> math.blocks().shallow(table),
            math,
            definition.region(),
            directions);
  }

  private static Supplier<Evaluator> deep(DeepDefinition deep, ArrayMath math) {
    if (!deep.form().isPotential() || deep.form().inputs() != Inputs.PRINCIPAL) {
      return NetworkEvaluator.source(deep, math);
    }
    TiledNetwork one = new TiledNetwork(deep.layout(), deep.parameters(), math, false);
    TiledNetwork many = new TiledNetwork(deep.layout(), deep.parameters(), math, true);
    return () ->
        new PotentialEvaluator(
            new NetworkEnergy(new Kernel(one, deep.scaling())),
            () -> new NetworkEnergy(new BlockKernel(many, deep.scaling())),
            math,
            deep.region(),
            Optional.empty());
  }
}

package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.Recipe;

/** Turns fitted terms into a material. */
final class Energies {
  /** The share of the moduli at rest that comes from the terms of {@link #strict}. */
  private static final double FLOOR = 1e-5;

  /** Ī₁ / 3 has the shear modulus 2/3. */
  private static final ShallowNetwork UNIT_SHEAR =
      ShallowNetwork.ZERO.plus(1.5, ShallowNetwork.of(Feature.shapePower(2)));

  private static final ShallowNetwork UNIT_BULK =
      ShallowNetwork.ZERO.plus(0.5, ShallowNetwork.of(Feature.logVolumeSquared()));

  private Energies() {}

  /** A material without a training region. */
  static Material material(ShallowNetwork energy) {
    return new LearnedMaterial(ShallowDefinition.of(energy, Region.UNKNOWN), Provenance.NONE);
  }

  static Moduli moduli(ShallowNetwork energy) {
    return material(energy).moduli();
  }

  /**
   * Adds a trace of Ī₁ and of (ln J)². They make a convex energy strictly so at every state, and
   * unbounded as J goes to 0.
   */
  static ShallowNetwork strict(ShallowNetwork energy) {
    Moduli moduli = moduli(energy);
    double bulk =
        energy.features().stream().allMatch(Feature::isIsochoric)
            ? 0
            : Math.max(moduli.bulk(), moduli.shear());
    if (!(moduli.shear() > 1e-12 * bulk) && energy.guarantee() != Guarantee.NONE) {
      throw new BadInputException(
          "The stresses do not rise with the strain. In compression, both are negative.");
    }
    return energy
        .plus(FLOOR * Math.abs(moduli.shear()), UNIT_SHEAR)
        .plus(FLOOR * Math.abs(bulk), UNIT_BULK);
  }

  /** Adds K (J − 1 − ln J) to an isochoric energy. */
  static ShallowNetwork withBulkModulus(ShallowNetwork shape, double bulk) {
    return shape.plus(bulk, ShallowNetwork.of(Feature.volume()));
  }

  /** Raises the one of the moduli at rest that is too small for a Poisson's ratio. */
  static ShallowNetwork withPoisson(ShallowNetwork energy, double poisson) {
    Moduli moduli = moduli(energy);
    double ratio = Recipe.bulkOverShear(poisson);
    double missingBulk = ratio * moduli.shear() - moduli.bulk();
    return missingBulk > 0
        ? energy.plus(missingBulk, UNIT_BULK)
        : energy.plus(-missingBulk / ratio, UNIT_SHEAR);
  }
}

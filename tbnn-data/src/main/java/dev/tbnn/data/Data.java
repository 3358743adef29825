package dev.tbnn.data;

import dev.tbnn.api.Material;
import dev.tbnn.model.Model;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.Trainer;
import java.util.Optional;

/** What a model is fitted to or scored on: one tensor file, or lab curves. */
public sealed interface Data permits TensorData, LabData {
  /** The unit of the stresses, if the files name one. */
  Optional<StressUnit> unit();

  /** The digest of each file. */
  String sha256();

  /** The names of the files, for a message. */
  String source();

  /** The number of points. */
  int size();

  /** The same data with their stresses in another unit; unchanged if the files name none. */
  Data in(StressUnit target);

  /** A trainer with what the files say beside their numbers: their unit and their digests. */
  default Trainer prepare(Trainer trainer) {
    return unit()
        .map(named -> trainer.withStressUnit(named.symbol()))
        .orElse(trainer)
        .withNote("data_sha256", sha256());
  }

  /**
   * Trains a model, with the trainer {@linkplain #prepare prepared}.
   *
   * @throws dev.tbnn.api.BadInputException if the data cannot determine a material
   */
  Model train(Trainer trainer, Progress progress);

  /** A material's error on these data, whose unit is taken as the material's. */
  Score score(Material material, Progress progress);

  /** The same without progress. */
  default Score score(Material material) {
    return score(material, Progress.NONE);
  }

  /** The data in a material's unit, where both are known. */
  default Data inUnitOf(Material material) {
    return material.stressUnit().flatMap(StressUnit::parse).map(this::in).orElse(this);
  }
}

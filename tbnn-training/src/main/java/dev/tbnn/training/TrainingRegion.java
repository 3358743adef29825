package dev.tbnn.training;

import dev.tbnn.model.Model;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.region.Regions;
import java.util.List;

/** Gives an imported network the region of the data that it was trained on. */
public final class TrainingRegion {
  private TrainingRegion() {}

  /** The same network, which is in domain where the data cover the state. */
  public static Model around(Model model, List<DataPoint> data) {
    LearnedMaterial learned = LearnedMaterial.of(model);
    return new LearnedMaterial(
        learned.definition().withRegion(Regions.around(PrincipalData.of(data).strains())),
        learned.provenance());
  }

  /** Whether a model has a region. Without one it calls every state in domain. */
  public static boolean isKnown(Model model) {
    return LearnedMaterial.of(model).definition().region().slabs().length > 0;
  }
}

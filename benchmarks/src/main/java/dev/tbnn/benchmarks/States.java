package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.internal.store.ModelReader;
import java.nio.file.Path;
import java.util.Random;

/** The states that every route is timed on. */
final class States {
  static final int COUNT = 1024;

  private States() {}

  static Batch batch() {
    return batch(Batch.Measure.MATERIAL);
  }

  static Batch batch(Batch.Measure measure) {
    Batch batch = new Batch(COUNT, measure);
    Random random = new Random(1);
    for (int point = 0; point < COUNT; point++) {
      System.arraycopy(
          RandomStates.near(new Deformation(), 0.2, random).toArray(),
          0,
          batch.deformationGradients(),
          9 * point,
          9);
    }
    return batch;
  }

  static DeepDefinition definition(String model) {
    return (DeepDefinition) ModelReader.read(Path.of("models", model)).definition();
  }
}

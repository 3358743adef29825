package dev.tbnn.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.fe.CubeSpecimen;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.training.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default model on twelve measured materials. */
class AccuracyTest {
  private static final Path DATA =
      Path.of(System.getProperty("tbnn.root"), "..", "shared", "data", "isotropic");
  private static List<Accuracy.Outcome> outcomes;

  @BeforeAll
  static void fit() throws IOException {
    assumeTrue(Files.exists(DATA) || System.getenv("CI") != null, "../shared is absent");
    outcomes = Accuracy.outcomes(DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "rubber | all, 4, 2.0",
    "rubber | without, 11, 5.2",
    "rubber | beyond, 4, 6.2",
    "tissue | all, 6, 4.7",
    "tissue | without, 18, 26",
    "tissue | beyond, 6, 7",
    "foam | all, 2, 1.5",
    "foam | beyond, 2, 3"
  })
  void keepsItsErrors(String row, int fits, double limit) {
    List<Accuracy.Outcome> cases = Accuracy.rows(outcomes).get(row);
    assertThat(cases).hasSize(fits).noneMatch(outcome -> outcome.score().lateralError() > 0.01);
    assertThat(Accuracy.percent(cases, outcome -> outcome.score().rmse())).isLessThan(limit);
  }

  @Test
  void everyModelIsConsistentAndAsStableAsItClaims() {
    outcomes.parallelStream()
        .forEach(
            outcome -> {
              Model model = outcome.model();
              assertThat(MaterialChecker.consistency(model))
                  .as(outcome.material())
                  .allMatch(Finding::passed);
              assertThat(model.guarantee()).isEqualTo(Guarantee.ALL_STATES);
              assertThat(Stability.paths(model))
                  .as(outcome.material())
                  .allMatch(path -> path.drucker().isEmpty());
              Random random = new Random(1);
              List<Deformation> states =
                  Stream.generate(() -> random.doubles(3, -1.5, 1.5).map(Math::exp).toArray())
                      .limit(500)
                      .map(x -> Deformation.ofStretches(x[0], x[1], x[2]))
                      .toList();
              assertThat(Stability.isDruckerStable(model, states)).as(outcome.material()).isTrue();
            });
  }

  @Test
  void everyModelRunsOnTheMeshToItsLastMeasuredLoads() {
    outcomes.parallelStream()
        .filter(outcome -> outcome.kind().equals("all"))
        .forEach(
            outcome -> {
              for (Curve curve : Accuracy.curves(DATA.resolve(outcome.material()))) {
                Load load = curve.mode().load();
                DoubleSummaryStatistics loads =
                    curve.points().stream().mapToDouble(Curve.Point::load).summaryStatistics();
                PathResult result =
                    new LoadPath(load, Math.min(load.rest(), loads.getMin()), loads.getMax(), 20)
                        .run(() -> new CubeSpecimen(outcome.model(), load));
                assertThat(result.failures()).as(outcome.material()).isEmpty();
                assertThat(result.warnings()).as(outcome.material()).isEmpty();
              }
            });
  }
}

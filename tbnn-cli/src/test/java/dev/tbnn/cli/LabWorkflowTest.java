package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.Materials;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabWorkflowTest {
  private static final List<String> TESTS = List.of("uniaxial", "equibiaxial", "planar");

  @TempDir Path folder;

  private static Object[] command(String set, List<String> tests, Object... start) {
    return Stream.concat(
            Stream.of(start),
            tests.stream()
                .flatMap(
                    test ->
                        Stream.of("--" + test, Run.shared("data/" + set + "/" + test + ".csv"))))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "treloar1944, uniaxial equibiaxial planar, uniaxial equibiaxial planar, 0.017",
    "treloar1944, uniaxial equibiaxial, planar, 0.02",
    "treloar1944, uniaxial, equibiaxial planar, 0.18",
    "kawabata1981, uniaxial equibiaxial planar, biaxial, 0.025"
  })
  void publishedRubbersAreFittedPredictedAndStable(
      String set, String fitted, String scored, double limit) {
    Run training = Run.ok(command(set, List.of(fitted.split(" ")), "train", "--out", folder));
    assertThat(training.err()).contains("K = 5,000 mu", "Drucker-stable at every state");
    assertThat(training.err().contains("not measured")).isEqualTo(!fitted.contains("planar"));
    double rmse =
        Run.ok(command(set, List.of(scored.split(" ")), "score", folder)).column("rmse")[0];
    assertThat(rmse).isLessThan(limit);
    for (String test : TESTS) {
      double last = Vectors.maxAbs(Run.ok(command(set, List.of(test), "curve")).column("stretch"));
      Load load = Load.valueOf(test.toUpperCase(Locale.ROOT));
      assertThat(Stability.path(Materials.load(folder), load, 1 + 1.5 * (last - 1)).drucker())
          .isEmpty();
      assertThat(Run.ok("path", folder, "--load", test, "--to", last, "--fe").column("load"))
          .endsWith(last);
    }
  }

  @Test
  void theExampleFilesGiveAModelAndAReportInWhichNamesStayText() throws IOException {
    Path lab = Run.ROOT.resolve("examples/lab");
    Path planar = Files.copy(lab.resolve("planar.csv"), folder.resolve("a&b.csv"));
    Path model = folder.resolve("rubber");
    Run run =
        Run.ok(
            "train",
            "--uniaxial",
            lab.resolve("tension.csv"),
            "--equibiaxial",
            lab.resolve("equibiaxial.csv"),
            "--planar",
            planar,
            "--out",
            model);
    assertThat(run.err()).contains("breaks after 4.6", "Poisson's ratio");
    assertThat(Model.load(model).stressUnit()).contains("MPa");
    assertThat(Model.load(model).scores().get("training_rmse")).isLessThan(0.01);
    assertThat(model.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a&amp;b.csv", "ogden:mu1=", "yeoh:c10=", "error on a test left out", "planar tension")
        .doesNotContain("a&b");
  }

  /** In tension the shear stiffness across the axis, c10 + c01 λ², vanishes at √5. */
  @Test
  void checkPrintsTheLimitOfAnUnstableLaw() {
    assertThat(Run.ok("check", "mooney-rivlin:c10=1,c01=-0.2,d1=1e-5").out())
        .containsPattern("uniaxial tension .* lost at 2\\.236");
  }

  @Test
  void stressOffTheAxesOfTheStrainGetsAWarning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("fibres.csv"),
            "C11,C22,C33,C12,C13,C23,S11,S22,S33,S12,S13,S23\n1.2,0.9,1,0,0,0,4,-4,0,3,0,0\n");
    assertThat(Run.ok("curve", "--data", file).err())
        .contains("is not isotropic. 60 % of the stress");
  }
}

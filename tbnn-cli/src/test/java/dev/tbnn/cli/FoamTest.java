package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compressible materials, from their files to the report. */
class FoamTest {
  private static final String FOAM = "hyperfoam:mu1=1,alpha1=6,nu1=0.2";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("test.txt"), lines.replace("~", "\n") + "\n");
  }

  /** Rows of a uniaxial test of {@link #FOAM}, by its closed form. */
  private static String rows(BiFunction<Double, Double, String> row) {
    return IntStream.rangeClosed(0, 40)
        .mapToDouble(i -> (40 + 2 * i) / 100.0)
        .mapToObj(
            stretch ->
                row.apply(
                    stretch, (Math.pow(stretch, 6) - Math.pow(stretch, -1.2)) / (3 * stretch)))
        .collect(Collectors.joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniaxial | stretch,stress,lateral_stretch~1,0,1~2,1,0.75
          uniaxial | Lateral strain (%);Strain (%);Stress~0;0;0~-25;100;1
          uniaxial | Dehnung,Querdehnung,Spannung~%,%,MPa~0,0,0~100,-25,1
          uniaxial | strain,transverse strain [mm/mm],stress~0,0,0~1,-0.25,1
          uniaxial | stretch,true lateral strain,stress~1,0,0~2,-0.2876820724517809,1
          uniaxial | stretch,Cauchy stress,lateral_stretch~1,0,1~2,1.7777777777777777,0.75
          planar | stretch,true stress,lateral stretch~1,0,1~2,1.3333333333333333,0.75
          equibiaxial | stretch,true stress,LateralStrain~1,0,0~2,0.6666666666666666,-0.25
          uniaxial | *Hyperfoam, n=2, test data input~*Uniaxial Test Data~0,0~1,1,-0.25
          uniaxial | *HYPERFOAM, TEST DATA INPUT,~POISSON=0.41503749927884376~*UNIAXIAL TEST DATA~0,0,0~1,1,-0.1
          planar | *HYPERELASTIC, MARLOW~*PLANAR TEST DATA~0,0,0~1,1,-0.25~*MULLINS EFFECT~*PLANAR TEST DATA~5,5
          """)
  void aLateralStretchIsRead(String test, String text) throws IOException {
    Run run = Run.ok("curve", "--" + test, file(text));
    assertThat(run.column("stretch")).containsExactly(1, 2);
    assertThat(run.column("nominal_stress")).containsExactly(new double[] {0, 1}, within(1e-12));
    assertThat(run.column("lateral_stretch"))
        .containsExactly(new double[] {1, 0.75}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniaxial | strain,stress,transverse strain~0,0,0~1,1,0.29 | the sign of the axial strain
          uniaxial | strain,stress,transverse strain~0,0,0~1,1,0 | no reading
          uniaxial | strain,stress,lateral strain~0,0,0~1,1,-29 | outside 0.02 to 50
          uniaxial | strain,stress,lateral strain~0,0,0~1,1,-0.6 | a Poisson's ratio of 1.3
          uniaxial | strain,stress,lateral displacement [mm]~0,0,0~1,1,-0.3 | no stretch or strain
          uniaxial | strain,stress,lateral strain 1,lateral strain 2~0,0,0,0~1,1,-0.3,-0.2 | could serve as well
          planar | strain,stress,transverse strain~0,0,0~1,1,-0.01 | may lie in the plane
          """)
  void aDoubtfulLateralColumnIsNotUsedAndSaysWhy(String test, String text, String cause)
      throws IOException {
    Run run = Run.ok("curve", "--" + test, file(text));
    assertThat(run.out()).isEqualTo("stretch,nominal_stress\n1,0\n2,1\n");
    assertThat(run.err()).contains("test.txt, line 1: warning", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          volumetric | *HYPERELASTIC~*UNIAXIAL TEST DATA~1,1~*VISCOELASTIC, TIME=RELAXATION TEST DATA~*VOLUMETRIC TEST DATA~1,0.1~0.9,1 | line 5: this block belongs to *VISCOELASTIC on line 4
          uniaxial | *Mullins Effect, test data input~*Uniaxial Test Data~1,1 | belongs to *MULLINS EFFECT
          uniaxial | *LOW DENSITY FOAM~*UNIAXIAL TEST DATA, DIRECTION=COMPRESSION~1,0.5,0 | belongs to *LOW DENSITY FOAM
          uniaxial | *HYPERFOAM, POISSON=0.7~*UNIAXIAL TEST DATA~1,1 | line 1: POISSON is 0.7
          uniaxial | *HYPERFOAM, POISSON=low~*UNIAXIAL TEST DATA~1,1 | line 1: POISSON is "low"
          uniaxial | stretch,stress,lateral_stretch~1,0,1~2,1,-0.25 | line 3: the lateral stretch is -0.25
          """)
  void otherDataAreRefused(String test, String text, String message) throws IOException {
    assertThat(Run.refused("curve", "--" + test, file(text))).contains("test.txt", message);
  }

  @Test
  void aFoamIsTrainedScoredAndComparedWithOgdenHill() throws IOException {
    Path curve =
        file(
            "stretch,nominal_stress,lateral_stretch~"
                + rows(
                    (stretch, stress) -> stretch + "," + stress + "," + Math.pow(stretch, -0.2)));
    Path model = folder.resolve("model");
    assertThat(Run.ok("train", "--uniaxial", curve, "--out", model).err())
        .contains(
            "error on a test left out",
            "uniaxial compression",
            "would add most",
            "clearly better: Ogden-Hill")
        .doesNotContain("5,000");
    assertThat(model.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("hyperfoam:mu1=", "lateral stretch", "would add most");
    for (Object material : List.of(model, FOAM)) {
      Run score = Run.ok("score", material, "--uniaxial", curve);
      double limit = material.equals(FOAM) ? 1e-12 : 0.01;
      assertThat(score.column("rmse")[0]).isLessThan(limit);
      assertThat(score.column("lateral_error")[0]).isLessThan(limit);
    }
    for (String target : List.of("pytorch", "dl4j")) {
      Run.ok("export", model, "--to", target, "--out", folder.resolve(target));
      Run.ok(
          "import",
          folder.resolve(target),
          "--variant",
          "split-pot",
          "--out",
          folder.resolve("back"),
          "--force");
      assertThat(Run.ok("score", folder.resolve("back"), "--uniaxial", curve).out())
          .isEqualTo(Run.ok("score", model, "--uniaxial", curve).out());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*HYPERFOAM | 0",
        "*HYPERFOAM, POISSON=0.2 | 0.2",
        "*HYPERELASTIC, POISSON=0.495 | 0.495",
        "*HYPERELASTIC | 0.4999"
      })
  void theParentOfABlockGivesPoissonsRatio(String parent, double poisson) throws IOException {
    Path deck =
        file(
            parent
                + "~*UNIAXIAL TEST DATA~"
                + rows((stretch, stress) -> stress + "," + (stretch - 1)));
    Run.ok("train", "--uniaxial", deck, "--out", folder.resolve("model"));
    assertThat(Model.load(folder.resolve("model")).moduli().poisson())
        .isCloseTo(poisson, within(1e-6));
  }

  @Test
  void theOptionConvertsATrueStressToo() throws IOException {
    Path curve =
        file(
            "stretch,true stress~"
                + rows((stretch, stress) -> stretch + "," + stress * Math.pow(stretch, 0.4)));
    Run.ok("train", "--uniaxial", curve, "--poisson", "0.2", "--out", folder.resolve("model"));
    assertThat(
            Run.ok("path", folder.resolve("model"), "--load", "uniaxial", "--to", "0.4")
                .column("nominal_stress"))
        .containsExactly(
            Run.ok("path", FOAM, "--load", "uniaxial", "--to", "0.4").column("nominal_stress"),
            within(0.02));
  }

  @Test
  void tensorDataAlongOnePathGetAWarning() throws IOException {
    Path path = file(Run.ok("path", FOAM, "--load", "uniaxial", "--to", "0.4").out());
    assertThat(Run.ok("train", "--data", path, "--out", folder.resolve("model")).err())
        .contains("lie along one path only");
    assertThat(Run.ok("score", folder.resolve("model"), "--uniaxial", path).column("rmse")[0])
        .isLessThan(0.01);
  }
}

package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveTest {
  @TempDir Path folder;

  /** The residuals of each increment. */
  private List<double[]> solve(String deck, Object... options) {
    Run run =
        Run.ok(
            Stream.concat(
                    Stream.of(
                        "solve",
                        Run.ROOT.resolve("examples/decks/" + deck + ".inp"),
                        "--out",
                        folder),
                    Stream.of(options))
                .toArray());
    return run.err()
        .lines()
        .filter(line -> line.matches("\\d+ +\\d.*%.*"))
        .map(
            line ->
                Stream.of(line.split("% +")[1].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  @Test
  void aLearnedMaterialGivesTheLawsReactionInAsFewIterations() throws IOException {
    List<double[]> law = solve("twisted-block");
    List<double[]> learned =
        solve("twisted-block", "--material", "rubber=" + Run.model("mooney-rivlin/split-pot"));
    assertThat(learned)
        .zipSatisfy(
            law, (ours, theirs) -> assertThat(ours.length).isLessThanOrEqualTo(theirs.length + 1));
    assertThat(
            Files.readAllLines(folder.resolve("reactions.csv")).stream()
                .skip(26)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
                .sum())
        .isCloseTo(1.599226, withinPercentage(0.5));
  }

  @Test
  void aCoefficientVariantConvergesQuadratically() {
    assertThat(solve("twisted-block", "--material", Run.model("mooney-rivlin/rivlin-coeff")))
        .hasSize(4)
        .allSatisfy(
            residuals -> {
              for (int i = 1; i < residuals.length; i++) {
                assertThat(residuals[i])
                    .isLessThan(Math.max(1e-11, residuals[i - 1] * residuals[i - 1]));
              }
            });
  }

  @Test
  void theExamplesRunAndMeshioReadsTheirResults() throws Exception {
    assertThat(solve("cook")).isNotEmpty();
    assertThat(solve("plate-with-hole", "--material", Run.model("treloar"))).hasSizeLessThan(7);
    Run.require("/usr/bin/python3", "-c", "import meshio");
    Run read =
        Run.of(
            new ProcessBuilder(
                    "/usr/bin/python3",
                    "-c",
                    "import glob, meshio; m = meshio.read(sorted(glob.glob('*.vtu'))[-1]);"
                        + " print(m.cells[0].type, m.point_data['displacement'].max(),"
                        + " sorted(m.cell_data))")
                .directory(folder.toFile()));
    assertThat(read.out())
        .contains(
            "hexahedron 20.0 ['J', 'cauchy_stress', 'element', 'outside_training_region',"
                + " 'von_mises']");
  }
}

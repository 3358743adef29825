package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private Path samples() throws IOException {
    return Files.writeString(
        folder.resolve("gent.csv"), Run.ok("sample", "gent", "--points", 30).out());
  }

  @Test
  void everyCommandHasAnExampleInItsHelp() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+)  ")
            .matcher(Run.ok().out())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(commands)
        .contains("demo", "sample", "train", "score", "eval", "path", "check", "bench");
    commands.forEach(
        command ->
            assertThat(Run.ok(command, "--help").out()).contains("Example: tbnn " + command));
  }

  @Test
  void theDemoEndsWithATableAndAPicture() throws IOException {
    Run run = Run.ok("demo", "--out", folder);
    assertThat(run.out())
        .contains("Newton iterations", "uniaxial", "paper-extrapolation")
        .doesNotContain("NaN");
    assertThat(javax.imageio.ImageIO.read(folder.resolve("demo.png").toFile()).getWidth())
        .isGreaterThan(1000);
  }

  @Test
  void aSampleTrainsAModelThatScoresWellAndIsNotReplacedByAccident() throws IOException {
    Path data = samples();
    Path model = folder.resolve("my model");
    Run.ok("train", "--data", data, "--out", model, "--width", 8, "--depth", 1);
    assertThat(Run.ok("score", model, "--data", data).column("rmse")[0]).isLessThan(0.05);
    assertThat(Run.ok("check", model, "--json").out()).contains("\"passed\": true");
    assertThat(Run.refused("train", "--data", data, "--out", model)).contains("--force");
  }

  @Test
  void evalWritesADataFileAndMarksBadStates() throws IOException {
    Run good = Run.ok("eval", "gent", Run.ROOT.resolve("examples/states.csv"), "--umat");
    assertThat(good.column("DDSDDE44")[0]).isCloseTo(1.20975, within(1e-12));
    Path data = Files.writeString(folder.resolve("out.csv"), good.out());
    assertThat(Run.ok("score", "gent", "--data", data).column("rmse")[0]).isLessThan(1e-14);
    Run bad =
        Run.of("eval", "gent", Files.writeString(data, "F11,F22,F33\n1,1,1\n-1,1,1\n1e6,1,1\n"));
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains("out.csv, line 3: det F", "line 4: a stretch");
    assertThat(bad.out()).hasLineCount(4).doesNotContain("NaN");
  }

  @Test
  void aPathThatFailsKeepsItsRowsAndSaysWhere() {
    Run run = Run.of("path", "gent:jm=1", "--load", "simple-shear", "--to", 2, "--steps", 8);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("load")).containsExactly(0, 0.25, 0.5, 0.75);
    assertThat(run.err()).contains("stops at shear 0.99");
  }

  @Test
  void aPathWarnsOfTheTrainingRegionAndPlots() {
    Path plot = folder.resolve("path.svg");
    assertThat(
            Run.ok(
                    "path",
                    Run.model("gent/rivlin-pot"),
                    "--load",
                    "paper-extrapolation",
                    "--plot",
                    plot)
                .err())
        .contains("leaves the training region at gamma");
    assertThat(plot).content(StandardCharsets.UTF_8).contains("training region");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check rubber|no such model directory",
        "check neo-hooke:d1=1|c10 is missing",
        "path gent --load twist|twist is none of uniaxial",
        "path gent --load uniaxial --to -1|a stretch is positive",
        "sample gent --points 0|--points is 0",
        "eval gent absent.csv|absent.csv: there is no such file"
      })
  void badInputIsNamed(String command, String message) {
    assertThat(Run.refused((Object[]) command.split(" "))).contains(message);
  }

  @Test
  void onlyTrainingLoadsNd4j() throws Exception {
    Run run =
        Run.of(
            Run.process(
                List.of("-verbose:class"),
                "path",
                Run.model("gent/rivlin-pot"),
                "--load",
                "planar",
                "--fe",
                "--steps",
                1));
    assertThat(run.status()).isZero();
    assertThat(run.out().contains("org.nd4j") || run.out().contains("org.bytedeco")).isFalse();
  }

  @Test
  void aKilledTrainingLeavesTheEarlierModel() throws Exception {
    Path model = folder.resolve("model");
    Model.load(Run.model("gent/rivlin-pot")).save(model, false);
    byte[] before = Files.readAllBytes(model.resolve("model.json"));
    Process process =
        Run.process(
                List.of(),
                "train",
                "--data",
                samples(),
                "--out",
                model,
                "--force",
                "--variant",
                "rivlin-pot",
                "--width",
                100)
            .start();
    assertThat(process.inputReader().readLine()).contains("read 30 rows");
    process.destroyForcibly().waitFor();
    assertThat(model.resolve("model.json")).hasBinaryContent(before);
    assertThat(Model.load(model).variant()).isEqualTo(Variant.RIVLIN_POT);
  }
}

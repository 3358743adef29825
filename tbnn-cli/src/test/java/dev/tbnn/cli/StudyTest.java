package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;

  private Object[] study(String out, Object... more) {
    return Stream.concat(
            Stream.of(
                "study",
                "--protocol",
                "paper",
                "--laws",
                "gent",
                "--variants",
                "crisc-pot,mono-coeff",
                "--seeds",
                2,
                "--epochs",
                300,
                "--test-points",
                100,
                "--out",
                folder.resolve(out)),
            Stream.of(more))
        .toArray();
  }

  @Test
  void shardsAndAKilledRunGiveTheTableOfOneRun() throws Exception {
    String whole = Run.ok(study("whole")).out();
    assertThat(whole).hasLineCount(9);
    assertThat(folder.resolve("whole/report.html"))
        .content()
        .contains("data:image/png")
        .doesNotContain("http:", "https:");

    assertThat(Run.ok(study("first", "--shard", "1/2")).err())
        .contains("8 of 16 runs have finished");
    Run.ok(study("second", "--shard", "2/2"));
    assertThat(Run.ok(study("first", "--merge", folder.resolve("second"), "--report")).out())
        .isEqualTo(whole);

    Process process =
        Run.process(List.of("--add-modules=jdk.incubator.vector"), study("killed")).start();
    while (process.isAlive()
        && !Files.exists(folder.resolve("killed/runs/gent_0_crisc-pot_stress_0.json"))) {
      Thread.sleep(5);
    }
    process.destroyForcibly().waitFor();
    Run resumed = Run.ok(study("killed"));
    assertThat(resumed.err()).doesNotStartWith("0 of");
    assertThat(resumed.out()).isEqualTo(whole);
    assertThat(
            Run.refused(
                "study", "--laws", "gent", "--test-points", 100, "--out", folder.resolve("whole")))
        .contains("another --out");
  }

  @Test
  void crossValidationRanksTheVariantsOnAUsersData() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("data.csv"), Run.ok("sample", "gent", "--points", 25).out());
    Run run =
        Run.ok(
            "study",
            "--data",
            data,
            "--variants",
            "rivlin-pot,stv-e-coeff",
            "--loss",
            "stress",
            "--iterations",
            30,
            "--out",
            folder);
    assertThat(run.column("runs")).containsExactly(5, 5);
    assertThat(run.column("rmse")[0]).isLessThan(run.column("rmse")[1]);
  }

  @Test
  void aModelGoesToDeeplearning4jAndBack() {
    Path zip = folder.resolve("rubber.zip");
    Run.ok("export", Run.model("gent/crisc-pot"), "--to", "dl4j", "--out", zip);
    Run.ok("import", zip, "--variant", "crisc-pot", "--out", folder.resolve("back"));
    assertThat(Run.ok("path", folder.resolve("back"), "--load", "planar").column("S11"))
        .containsExactly(
            Run.ok("path", Run.model("gent/crisc-pot"), "--load", "planar").column("S11"),
            within(1e-10));
  }
}

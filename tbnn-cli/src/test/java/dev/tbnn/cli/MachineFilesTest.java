package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.model.Model;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files in the forms that testing machines write. Each is a neo-Hookean test. */
class MachineFilesTest {
  private static final Path FILES = Run.ROOT.resolve("tbnn-cli/src/test/resources/lab-files");

  @TempDir Path folder;

  /** A word that names one of the files becomes its path, and a ~ becomes a space. */
  private static Object[] command(String text, Object... more) {
    return Stream.concat(
            Stream.of(text.split(" +"))
                .map(
                    word ->
                        Files.exists(FILES.resolve(word))
                            ? FILES.resolve(word)
                            : word.replace('~', ' ')),
            Stream.of(more))
        .toArray();
  }

  /**
   * Each curve is its count of points, its last stretch and its last stress. All start at (1, 0).
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/lab-files.txt", delimiter = '|')
  void isReadRightly(String arguments, String curves, String said) {
    Run run = Run.ok(command("curve " + arguments));
    String suffix = arguments.contains("--biaxial") ? "1" : "";
    double[] stretches = run.column("stretch" + suffix);
    double[] stresses = run.column("nominal_stress" + suffix);
    int at = 0;
    for (String curve : curves.split(";")) {
      double[] expected =
          Stream.of(curve.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertThat(new double[] {stretches[at], stresses[at]}).as(run.err()).containsExactly(1, 0);
      at += (int) expected[0];
      assertThat(stretches[at - 1]).as(run.err()).isCloseTo(expected[1], within(1e-5));
      assertThat(stresses[at - 1]).as(run.err()).isCloseTo(expected[2], withinPercentage(0.02));
    }
    assertThat(stretches).hasSize(at);
    assertThat(run.err()).contains(Objects.toString(said, "")).doesNotContain("warning");
    if (!suffix.isEmpty()) {
      assertThat(run.column("nominal_stress2")).containsExactly(stresses, within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --uniaxial slack-toe.csv --length 20 --area 10       | stretch of 1.2, which is 17 % of the travel | --zero contact
          --uniaxial force-not-tared.csv --length 20 --area 10 | 0.15, which is 15 % of the peak | --zero first
          --biaxial sigma-heading-biaxial.csv                  | sigma for the true stress | --y true
          """)
  void doubtIsAWarningInTheReportToo(String arguments, String cause, String advice) {
    assertThat(Run.ok(command("train " + arguments, "--out", folder)).err())
        .contains("warning", cause, advice);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(cause, advice)
        .doesNotContain(FILES.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --uniaxial slack-toe.csv --length 20 --area 10 --zero contact       | 0.5
          --compression approach-before-contact.csv --length 5 --area 50      | 0.02
          --compression position-not-zeroed.csv --length 25 --area 100        | 0.5
          """)
  void aShiftedRecordGivesItsModulusAndIsDrawnInTheReport(String arguments, double modulus) {
    Run.ok(command("train " + arguments, "--out", folder));
    assertThat(Model.load(folder).moduli().shear()).isCloseTo(modulus, withinPercentage(2));
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("As recorded, and the points kept", "taken as zero");
    Run.ok(command("curve " + arguments, "--plot", folder.resolve("record.svg")));
    assertThat(folder.resolve("record.svg")).content().contains("record", "kept", "new zero");
  }

  @Test
  void aLargeStrainUnderAClearHeadingIsReadIfItHasARubbersShape() {
    assertThat(Run.ok(command("curve --uniaxial strain-beyond-16.csv")).column("stretch"))
        .hasSize(10)
        .endsWith(19);
    assertThat(Run.refused(command("curve --uniaxial percent-under-engineering-strain.csv")))
        .contains("pass --x percent");
  }

  @Test
  void replicatesWeighAsOneTestAndShowTheirScatter() {
    String planar = " --planar plural-headings.csv --unit MPa";
    Run.ok(
        command(
            "train --uniaxial workbook-without-styles.xlsx" + planar,
            "--out",
            folder.resolve("one")));
    Run run =
        Run.ok(
            command(
                "train --uniaxial replicates-share-strain.csv --y-column uniaxial=2 --y-column"
                    + " uniaxial=3 --y-column uniaxial=4"
                    + planar,
                "--out",
                folder.resolve("three")));
    // The three are 0.9, 1 and 1.1 times the one.
    assertThat(run.err()).containsPattern("3 of uniaxial tension +8\\.14 %");
    assertThat(folder.resolve("three/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("scatter", "8.14 %");
    Function<String, double[]> path =
        name ->
            Run.ok("path", folder.resolve(name), "--load", "planar", "--to", 2)
                .column("nominal_stress");
    Run.ok(
        command(
            "train" + " --uniaxial workbook-without-styles.xlsx".repeat(4) + planar,
            "--out",
            folder.resolve("copies")));
    assertThat(path.apply("copies")).containsExactly(path.apply("one"), within(1e-6));
  }
}

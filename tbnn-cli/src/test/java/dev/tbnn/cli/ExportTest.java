package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.model.Model;
import dev.tbnn.model.export.FortranExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @TempDir Path folder;

  /** Every line is a comment or belongs to a material, and the cards are those of the host. */
  @ParameterizedTest
  @CsvSource({
    "abaqus, 'TRELOAR', *HOURGLASS STIFFNESS",
    "abaqus-uhyper, TRELOAR, 'USER, TYPE=COMPRESSIBLE'",
    "abaqus-vumat, TRELOAR, Poisson's ratio of 0.495",
    "calculix, USER_TRELOAR, NLGEOM"
  })
  void theDeckLinesCanBePastedWhole(String host, String name, String advice) throws IOException {
    Run.ok(
        "export",
        Run.model("treloar"),
        "pad=" + Run.model("shoe-foam"),
        "--to",
        host,
        "--out",
        folder.resolve("job.f"));
    List<String> lines = Files.readAllLines(folder.resolve("job.material.inp"));
    assertThat(lines)
        .contains("*MATERIAL, NAME=" + name)
        .anyMatch(line -> line.endsWith("PAD"))
        .anyMatch(line -> line.contains(advice))
        .noneMatch(line -> line.contains("@"));
    assertThat(lines)
        .allMatch(
            line ->
                line.matches(
                    "\\*\\*.*|\\*(MATERIAL|USER MATERIAL|HYPERELASTIC|DEPVAR).*|[\\d., ]+"));
  }

  @Test
  void theDeckLinesAskForWhatTheModelNeeds() {
    assertThat(
            FortranExport.of(Model.load(Run.model("gent/rivlin-coeff")), FortranExport.Host.ABAQUS)
                .deckLines("a.f"))
        .contains("CONSTANTS=3, UNSYMM\n0., 1., 0.", "UNSYMM=YES");
    assertThat(
            FortranExport.of(Model.load(Run.model("myocardium")), FortranExport.Host.ABAQUS)
                .deckLines("a.f"))
        .contains("CONSTANTS=3\n0., 1., 1.", "ORIENTATION");
  }

  @Test
  void aNameMustBeValidAndUnique() {
    Path out = folder.resolve("job.f");
    assertThat(
            Run.refused(
                "export",
                Run.model("gent/split-pot"),
                Run.model("carroll/split-pot"),
                "--to",
                "abaqus",
                "--out",
                out))
        .contains("Name each");
    assertThat(
            Run.refused(
                "export",
                "a=" + Run.model("treloar"),
                "A=" + Run.model("shoe-foam"),
                "--to",
                "abaqus",
                "--out",
                out))
        .contains("Two materials");
    assertThat(
            Run.refused("export", "it's=" + Run.model("treloar"), "--to", "abaqus", "--out", out))
        .contains("cannot name a material");
    assertThat(
            Run.refused(
                "export",
                Run.model("treloar"),
                Run.model("shoe-foam"),
                "--to",
                "pytorch",
                "--out",
                out))
        .contains("Only a Fortran file");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "r.f, false",
    "r.f77, false",
    "r.F66, false",
    "r.for, false",
    "r.f90, true",
    "r.F08, true"
  })
  void theFormFollowsTheFilesName(String name, boolean free) {
    assertThat(
            FortranExport.of(Model.load(Run.model("treloar")), FortranExport.Host.ABAQUS)
                .source(name)
                .contains("&\n"))
        .isEqualTo(free);
  }

  @ParameterizedTest
  @ValueSource(strings = {"export", "report"})
  void theHelpOffersNoLawWhereNoneIsTaken(String command) {
    assertThat(Run.ok(command, "--help").out()).contains("MODEL").doesNotContain("neo-hooke");
  }

  @Test
  void aUsersOwnFileIsNotReplacedByAccident() throws IOException {
    Path own = Files.writeString(folder.resolve("own.f"), "mine");
    assertThat(Run.refused("export", Run.model("treloar"), "--to", "abaqus", "--out", own))
        .contains("--force");
    assertThat(own).hasContent("mine");
  }

  @Test
  void aNameCannotLeaveItsComment() throws Exception {
    Path model = folder.resolve("a\n      stop &\\ @JETS@ " + "x".repeat(90));
    Model.load(Run.model("gent/rivlin-coeff")).save(model, false);
    new Fortran(folder, "abaqus", "named.f", Map.of("TBNN", model));
    assertThat(Files.readAllLines(folder.resolve("named.f")))
        .allMatch(line -> line.length() <= 72)
        .filteredOn(line -> line.contains("xxx"))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("!"));
    assertThat(Run.ok("export", model, "--to", "calculix", "--out", folder.resolve("c.f")).err())
        .contains("not symmetric");
  }

  @Test
  void aShellsTransverseStiffnessIsFiveSixthsOfTheShearModulus() {
    Model model = Model.load(Run.model("treloar"));
    String[] numbers =
        FortranExport.of(model, FortranExport.Host.ABAQUS)
            .deckLines("a.f")
            .split("SHEAR STIFFNESS\n\\*\\* ")[1]
            .split(", ");
    assertThat(Stream.of(numbers).limit(2).map(Double::parseDouble))
        .allSatisfy(
            stiffness ->
                assertThat(stiffness)
                    .isCloseTo(5.0 / 6 * model.moduli().shear(), withinPercentage(1)));
  }
}

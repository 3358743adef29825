package dev.tbnn.fe.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of CalculiX 2.20. */
class OrdinaryDecksTest {
  private static final Map<String, Material> NEO_HOOKE =
      Map.of("", Materials.load("neo-hooke:c10=0.3,d1=0.02"));

  @TempDir Path folder;

  private Decks.Solved solve(String text) throws IOException {
    return Decks.solve(folder, text, Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unused-thermal-cards      | false | 8  | -0.3075988 | 2.128961 | *PHYSICAL CONSTANTS, *EXPANSION
          umat-state-cards          | true  | 8  | -0.3075988 | 2.128961 | *USER OUTPUT VARIABLES
          replaced-material-plastic | true  | 8  | -0.3075988 | 2.128961 | material GUM: *ELASTIC, *PLASTIC
          amplitude                 | false | 8  | -0.1731549 | 1.210344 | elements
          node-at-origin            | false | 8  | -0.3075988 | 2.128961 | elements
          element-c3d8r             | false | 8  | -0.3075988 | 2.128961 | C3D8R is solved as C3D8H
          steel-and-rubber          | false | 12 | -3.45445e-5 | 20.50376 | St Venant-Kirchhoff
          polynomial-n2             | false | 8  | -0.3076329 | 2.094193 | polynomial
          arruda-boyce              | false | 8  | -0.3076066 | 2.118366 | arruda-boyce
          include-file              | false | 8  | -0.3075988 | 2.128961 | elements
          """)
  void aPulledBlockGivesItsContractionAndItsForce(
      String name, boolean replaced, int node, double contraction, double force, String notice)
      throws IOException {
    Decks.Solved solved =
        Decks.solve(
            folder, Decks.RESOURCES.resolve(name + ".inp"), replaced ? NEO_HOOKE : Map.of());
    assertThat(solved.failure()).isEmpty();
    assertThat(solved.log()).contains(notice).doesNotContain("unstable");
    assertThat(solved.displacements().get(node)[0]).isCloseTo(contraction, withinPercentage(1e-3));
    assertThat(
            IntStream.rangeClosed(node - 3, node)
                .mapToDouble(top -> solved.reactions().get(top)[2])
                .sum())
        .isCloseTo(force, withinPercentage(1e-3));
  }

  @Test
  void aColumnIsFollowedAsItBuckles() throws IOException {
    Decks.Solved solved = solve(Decks.text("column-past-buckling"));
    assertThat(solved.displacements().get(225))
        .containsExactly(new double[] {9.21473, -0.00093, -21.27326}, within(1e-5));
    assertThat(solved.log()).contains("the equilibrium is unstable").doesNotContain("Warning");
  }

  @Test
  void aPerfectColumnGetsAWarningWithItsIncrement() throws IOException {
    assertThat(solve(Decks.text("column-past-buckling").replace("ZHI,1,0.000002", "")).log())
        .containsPattern(
            "Warning: from increment \\d+ of step 1, at time 0\\.2\\d*, the equilibrium is"
                + " unstable");
  }

  @Test
  void aBalloonStopsAtItsGreatestPressure() throws IOException {
    assertThat(solve(Decks.text("balloon-past-limit")).failure().orElseThrow())
        .contains("stops at time 0.811", "the load has reached its maximum");
  }

  @Test
  void aReplacementInAnotherUnitGetsAWarning() throws IOException {
    assertThat(Decks.solve(folder, Decks.text("units-pa-deck-mpa-model"), NEO_HOOKE).log())
        .contains("mu = 0.6", "mu = 400000", "differ by a factor of 667000");
    assertThat(Decks.solve(folder, Decks.text("element-c3d8r"), NEO_HOOKE).log())
        .contains("that it replaces has mu = 0.6")
        .doesNotContain("differ by");
  }

  @Test
  void oneRefusalListsEveryCard() throws IOException {
    String text =
        Decks.text("unused-thermal-cards")
            .replace("*END STEP", "*TEMPERATURE\nEVERY,80\n*DLOAD\nBODY,GRAV,9.8,0,0,1\n*END STEP")
            .replace("*SOLID SECTION", "*VISCOELASTIC\n*CONTACT PAIR\n*SOLID SECTION")
            .replace("NEO HOOKE", "NEO HOOKE,YEOH")
            .replace("*STATIC", "*STATIC,RIKS");
    assertThatThrownBy(() -> solve(text))
        .hasMessageContainingAll(
            "a card has one law",
            "*EXPANSION with a *TEMPERATURE",
            "*VISCOELASTIC",
            "*CONTACT PAIR",
            "RIKS",
            "GRAV",
            "FortranExport");
    assertThatThrownBy(() -> Decks.solve(folder, text, NEO_HOOKE))
        .hasMessageContainingAll("*EXPANSION", "*CONTACT PAIR")
        .hasMessageNotContaining("VISCOELASTIC");
    assertThatThrownBy(
            () -> solve(Decks.text("steel-and-rubber").replace("*MATERIAL,NAME=PLATE\n", "")))
        .hasMessageContaining("has a law already");
  }

  /** At a quarter of its interval, the quintic is 53/512. */
  @Test
  void aSmoothStepIsItsQuintic() throws IOException {
    String text =
        Decks.text("amplitude")
            .replaceFirst("NAME=UPDOWN\n.*", "NAME=UPDOWN,DEFINITION=SMOOTH STEP\n0,0,4,1");
    assertThat(solve(text).displacements().get(8)[2]).isCloseTo(0.8 * 53 / 512, within(1e-14));
  }

  /** Bricks that lock have instabilities of their own, from which no stable path leads on. */
  @Test
  void ifTheStablePathEndsTheStepIsSolvedWithAWarning() throws IOException {
    Decks.Solved solved =
        Decks.solve(
            folder,
            Path.of(System.getProperty("tbnn.root"), "examples/decks/twisted-block.inp"),
            Map.of("", Materials.load("neo-hooke:c10=0.2")));
    assertThat(solved.failure()).isEmpty();
    assertThat(solved.log())
        .contains("The step starts again", "Warning: from increment 3 of step 1");
    assertThat(folder.resolve("increment-0004.vtu")).exists();
    assertThat(folder.resolve("increment-0005.vtu")).doesNotExist();
  }
}

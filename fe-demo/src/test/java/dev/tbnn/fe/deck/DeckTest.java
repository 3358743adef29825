package dev.tbnn.fe.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeckTest {
  private static final Path ROOT = Path.of(System.getProperty("tbnn.root"));
  private static final Path CALCULIX = ROOT.resolve("fe-demo/src/test/resources/calculix");
  private static final String BRICK =
      """
      *NODE, NSET=ALL
      1, 0, 0, 0
      2, 1, 0, 0
      3, 1, 1, 0
      4, 0, 1, 0
      5, 0, 0, 1
      6, 1, 0, 1
      7, 1, 1, 1
      8, 0, 1, 1
      *ELEMENT, TYPE=C3D8, ELSET=BODY
      1, 1, 2, 3, 4, 5, 6, 7, 8
      *NSET, NSET=BASE, GENERATE
      1, 4
      *SOLID SECTION, ELSET=BODY, MATERIAL=RUBBER
      *MATERIAL, NAME=RUBBER
      *HYPERELASTIC, NEO HOOKE
      0.5, 0.1
      *STEP, NLGEOM
      *STATIC
      *BOUNDARY
      BASE, 1, 3
      *DLOAD
      1, P2, -0.5
      *END STEP
      """;

  @TempDir Path folder;

  private Deck read(String text) throws IOException {
    return Deck.read(Files.writeString(folder.resolve("job.inp"), text), Map.of());
  }

  private double[] solve(Deck deck, int threads) throws IOException {
    assertThat(deck.solve(folder, threads, line -> {})).isEmpty();
    return values(folder.resolve("displacements.csv"));
  }

  private static double[] values(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .flatMap(line -> Stream.of(line.split(",")).skip(1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void aReplacementNamesItsMaterialInAnyCase() throws IOException {
    double[] expected = solve(read(BRICK.replace("0.5, 0.1", "2, 0.1")), 1);
    Material law = Materials.load("neo-hooke:c10=2,d1=0.1");
    Path file = Files.writeString(folder.resolve("job.inp"), BRICK);
    assertThat(solve(Deck.read(file, Map.of("Rubber", law)), 1)).containsExactly(expected);
    assertThatThrownBy(() -> Deck.read(file, Map.of("Rubber", law, "rubber", law)))
        .hasMessageContaining("twice");
  }

  /** The tables are the displacements that CalculiX 2.20 prints for these decks. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "c3d8-ogden",
        "c3d10-yeoh",
        "c3d20-mooney-rivlin",
        "c3d20r-neo-hooke",
        "polynomial-amplitudes",
        "hyperfoam-elastic",
        "arruda-boyce"
      })
  void agreesWithCalculix(String name) throws IOException {
    double[] expected = values(CALCULIX.resolve(name + ".csv"));
    assertThat(solve(Deck.read(CALCULIX.resolve(name + ".inp"), Map.of()), 2))
        .containsExactly(expected, within(2e-6 * Vectors.maxAbs(expected)));
  }

  @Test
  void theTwistedBlockAgreesWithCalculixOnAnyNumberOfThreads() throws IOException {
    Deck deck = Deck.read(ROOT.resolve("examples/decks/twisted-block.inp"), Map.of());
    double[] alone = solve(deck, 1);
    assertThat(alone).containsExactly(values(CALCULIX.resolve("twisted-block.csv")), within(1e-6));
    assertThat(solve(deck, 5)).isEqualTo(alone);
    double[] reactions = values(folder.resolve("reactions.csv"));
    assertThat(IntStream.range(25, 50).mapToDouble(n -> reactions[3 * n + 2]).sum())
        .isCloseTo(1.599226, within(2e-6));
    assertThat(deck.notices()).singleElement().asString().contains("*NODE PRINT");
  }

  static Stream<String> spellings() {
    String cae =
        BRICK
            .replace(
                "*NODE, NSET=ALL",
                "*Heading\n** Job\n*Preprint, echo=NO\n*Part, name=\"My part\"\n*Node")
            .replace("ELSET=BODY\n", "ELSET=Set-1\n")
            .replace("*NSET, NSET=BASE, GENERATE\n1, 4\n", "")
            .replace(
                "ELSET=BODY, MATERIAL=RUBBER",
                """
                elset=Set-1, material=Rubber
                ,
                *End Part
                *Assembly, name=Assembly
                *Instance, name=P-1, part="My part"
                5., 0., 2.
                *End Instance
                *Nset, nset=Set-1, instance=P-1
                1, 2, 3,
                *Elset, elset=_Top_S2, internal, instance=P-1
                1,
                *Surface, type=ELEMENT, name=Top
                _Top_S2, S2
                *End Assembly\
                """)
            .replace("BASE, 1, 3", "Set-1, ENCASTRE\nP-1.4, 1, 6")
            .replace("*DLOAD\n1, P2", "*Dsload\nTop, P");
    return Stream.of(
        cae,
        BRICK.toLowerCase(Locale.ROOT),
        "\uFEFF" + BRICK.replace("\n", ",\r\n"),
        BRICK.replace("0.5, 0.1", "5.D-1, 1.-1"),
        BRICK.replace("C3D8, ", "C3D8,\n").replace("4, 5, 6", "4,\n5, 6"),
        BRICK.replace(
            "*NSET",
            "******* E L E M E N T S\n*ELEMENT, type=CPS4, ELSET=Surface1\n9, 1, 2, 3, 4\n*NSET"),
        BRICK.replace("NEO HOOKE\n0.5,", "OGDEN, N=1\n1, 2,"),
        BRICK.replace(", NEO HOOKE\n0.5,", "\n0.5, ,"),
        BRICK.replace("1, P2, -0.5", "1, P2, -0.2\nBODY, P2, -0.3"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsADeckAsItsWriterSpellsIt(String text) throws IOException {
    assertThat(solve(read(text), 1)).containsExactly(solve(read(BRICK), 1), within(1e-9));
  }

  @Test
  void anIncludeStandsInPlaceAndALoopIsRefused() throws IOException {
    Path part =
        Files.writeString(
            Files.createDirectory(folder.resolve("Mesh files")).resolve("Nodes.inp"),
            "2, 1, 0, 0\n");
    String text = BRICK.replace("2, 1, 0, 0", "*INCLUDE, INPUT=\"Mesh files/Nodes.inp\"");
    assertThat(solve(read(text), 1)).isEqualTo(solve(read(BRICK), 1));
    Files.writeString(part, "*include, input=../job.inp");
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("Nodes.inp, line 1", "loop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6, 7, 8 | 6, 7, 9 | line 11: node 9 is missing
          1, 1, 2, 3, 4, 5, 6, 7, 8 | 1, 5, 6, 7, 8, 1, 2, 3, 4 | line 11: element 1 is inverted
          BASE, 1, 3 | BASE, 2, 3 | line 18: in this step the body with element 1 is unconstrained
          BASE, 1, 3 | 1, 1, 3~2, 1, 3 | free to turn
          1, 4~ | 1, 2000000000~ | line 13: GENERATE
          *STATIC | *DYNAMIC | line 19: *DYNAMIC is not supported
          *STATIC | *STATIC, RIKS | line 19: *STATIC with "RIKS"
          *DLOAD | *DLOAD, AMPLITUDE=A | line 22
          1, P2, -0.5 | 1, GRAV, 9.81, 0, 0, 1 | line 23: the load "GRAV"
          C3D8 | C3D8I | line 10: the element type
          0.5, 0.1 | 0.5, 0.1, 20~0.4, 0.1, 80 | line 18: the law has 2 constants
          NEO HOOKE | MARLOW | line 16
          """)
  void namesTheLineAndTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> read(BRICK.replace(from.replace('~', '\n'), to.replace('~', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anIncompressibleLawGetsAPenaltyAndAWarning() throws IOException {
    assertThat(String.join("\n", read(BRICK.replace("0.5, 0.1", "0.5, 0")).notices()))
        .contains("D1 = 0.0004", "Use C3D8H");
  }

  @Test
  void aFailedSolveKeepsItsIncrementsAndNamesTheElement() throws IOException {
    Deck deck =
        Deck.read(
            Files.writeString(
                folder.resolve("job.inp"), BRICK.replace("*DLOAD\n1, P2, -0.5", "7, 3, 3, 3.")),
            Map.of("RUBBER", Materials.load("gent:jm=1")));
    assertThat(deck.solve(folder, 1, line -> {}).orElseThrow())
        .contains("line 18: step 1 stops at time 0.", "element 1");
    assertThat(values(folder.resolve("displacements.csv"))[20]).isBetween(0.1, 3.0);
    assertThat(folder.resolve("results.pvd")).content().contains("increment-0001.vtu");
  }

  @Test
  void damageGivesADeckOrALocatedMessage() throws IOException {
    Random random = new Random(1);
    List<String> junk =
        List.of(
            ",",
            "\n",
            "*",
            "=",
            "\"",
            "-",
            "9999999999",
            ".",
            "e400",
            " ",
            "",
            "0",
            "\n*STEP\n",
            "\n,\n");
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      int at = random.nextInt(BRICK.length());
      String text =
          new StringBuilder(BRICK)
              .replace(
                  at,
                  at + random.nextInt(trial % 5 == 0 ? 60 : 3),
                  junk.get(random.nextInt(junk.size())))
              .toString();
      try {
        assertThat(read(text).mesh.elements()).hasSize(1);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).as(text).containsPattern("job.inp, line \\d+: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(1500, 2999);
  }
}

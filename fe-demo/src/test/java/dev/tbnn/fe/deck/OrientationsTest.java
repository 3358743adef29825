package dev.tbnn.fe.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrientationsTest {
  private static final Material LAW =
      Materials.load("gasser-ogden-holzapfel:c10=0.3,k1=1,k2=2,kappa=0.05,angle=25,d=0.1");

  @TempDir Path folder;

  private double[] pulled(String cards, Material material) throws IOException {
    return Decks.solve(
            folder,
            Decks.text("element-c3d8r")
                .replaceFirst(
                    "\\*SOLID SECTION.*", cards.isEmpty() ? "$0" : cards + "\n$0,ORIENTATION=O"),
            Map.of("", material))
        .all();
  }

  /** Each gives axis 1 along (0, 3, 4), and axis 2 along x. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*ORIENTATION,NAME=O~0,3,4,1,3,4",
        "*Orientation, name=O, system=RECTANGULAR~1,4,5,2,1,1,1,1,1~1, 0.",
        "*ORIENTATION,NAME=O~0,1,0,1,0,0~2,53.13010235415598",
        "*DISTRIBUTION"
            + " TABLE,NAME=T~COORD3D,COORD3D~*DISTRIBUTION,NAME=D,LOCATION=ELEMENT,TABLE=T~,1,0,0,0,1,0~1,0,3,4,1,0,0~*ORIENTATION,NAME=O~D",
        "*DISTRIBUTION,NAME=D~,0,3,4,1~*ORIENTATION,NAME=O~D",
        "*DISTRIBUTION,NAME=D~BODY,53.13010235415598~*ORIENTATION,NAME=O~0,1,0,1,0,0~2,D"
      })
  void anOrientationIsTheMaterialTurnedByHand(String cards) throws IOException {
    double[] byHand = pulled("", LAW.inAxes(Axes.of(Direction.of(0, 3, 4), Direction.AXIS_1)));
    assertThat(pulled(cards.replace('~', '\n'), LAW)).containsExactly(byHand, within(1e-10));
    assertThat(Vectors.maxDifference(byHand, pulled("", LAW))).isGreaterThan(0.05);
  }

  /** The instance takes y to z and z to −y, and the part's axes go with it. */
  @Test
  void aPartsOrientationTurnsWithItsInstance() throws IOException {
    Deck deck =
        Deck.read(
            Files.writeString(
                folder.resolve("job.inp"),
                Decks.text("part-surface-shadowed")
                    .replace(
                        "*SOLID SECTION,",
                        "*ORIENTATION,NAME=O\n0,1,0,0,0,1\n*SOLID SECTION,ORIENTATION=O,")
                    .replace("PART=BAR\n", "PART=BAR\n5,6,7\n0,0,0,1,0,0,90\n")
                    .replace("XLO,1,1", "XLO,1,3")),
            Map.of());
    assertThat(deck.mesh.elements().get(0).orientation().at(new double[3]).toArray())
        .containsExactly(
            Axes.of(Direction.AXIS_3, Direction.of(0, -1, 0)).toArray(), within(1e-14));
  }

  /**
   * The fibres wind about the tube at ±25° to its circumference. At constant volume and length, p =
   * ∫ (σθθ − σrr) dr / r.
   */
  @Test
  void aCylindricalSystemGivesThePressureOfAOneDimensionalIntegration() throws IOException {
    Material wall =
        Materials.load("gasser-ogden-holzapfel:c10=0.001,k1=0.005,k2=5,kappa=0.05,angle=65");
    String text =
        Files.readString(Path.of(System.getProperty("tbnn.root"), "examples/decks/tube.inp"))
            .replace("NAME=FIBRES\nAROUND", "NAME=FIBRES, SYSTEM=CYLINDRICAL\n0,0,0,0,0,1\n2,90")
            .replace("0.0005", "0.002");
    double inner = 10 + Decks.solve(folder, text, Map.of("", wall)).displacements().get(1)[0];
    assertThat(
            IntStream.range(0, 400)
                .mapToDouble(
                    i -> {
                      double start = 10 + (i + 0.5) / 100;
                      double square = inner * inner + start * start - 100;
                      double stretch = Math.sqrt(square) / start;
                      double[] stress =
                          wall.evaluate(Deformation.ofStretches(1, stretch, 1 / stretch))
                              .cauchyStress();
                      return (stress[1] - stress[2]) * start / square / 100;
                    })
                .sum())
        .isCloseTo(0.002, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*ORIENTATION,NAME=O~1,0,0,2,0,0 | define no axes",
        "*ORIENTATION,NAME=P~1,0,0,0,1,0 | there is no *ORIENTATION",
        "*ORIENTATION,NAME=O,SYSTEM=SPHERICAL~1,0,0,0,1,0 | SPHERICAL",
        "*DISTRIBUTION,NAME=D~*ORIENTATION,NAME=O~D | no line for element 1",
        "*ORIENTATION,NAME=O~1,0,0,0,1,0~4,10 | 1, 2 or 3"
      })
  void aWrongOrientationIsNamed(String cards, String cause) {
    assertThatThrownBy(() -> pulled(cards.replace('~', '\n'), LAW))
        .hasMessageContainingAll("job.inp, line ", cause);
  }
}

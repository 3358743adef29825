package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadPathTest {
  /** Incompressible neo-Hooke with μ = 1: the nominal stress is λ − λ^exponent. */
  @ParameterizedTest
  @CsvSource({"UNIAXIAL,-2", "EQUIBIAXIAL,-5", "PLANAR,-3"})
  void matchesTheIncompressibleClosedForms(Load load, int exponent) {
    PathResult result =
        new LoadPath(load, 0.5, 4, 7).run(Materials.load("neo-hooke:c10=0.5,d1=1e-7"));
    assertThat(result.points()).hasSize(8);
    assertThat(result.warnings()).isEmpty();
    for (PathPoint point : result.points()) {
      assertThat(point.nominalStress())
          .isCloseTo(point.load() - Math.pow(point.load(), exponent), within(1e-4));
      assertThat(point.cauchyStress()[2]).isCloseTo(0, within(1e-7));
    }
  }

  @Test
  void shearAndVolumeMatchTheirClosedForms() {
    Material law = Materials.load("neo-hooke:c10=0.5,d1=0.1");
    assertThat(LoadPath.of(Load.SIMPLE_SHEAR).run(law).points().get(20).nominalStress())
        .isCloseTo(0.5, within(1e-12));
    assertThat(LoadPath.of(Load.VOLUMETRIC).run(law).points().get(20).cauchyStress()[1])
        .isCloseTo(20 * -0.1, within(1e-12));
  }

  @Test
  void thePapersPathsHaveThePapersInvariants() {
    InvariantFrame frame = new InvariantFrame(InvariantFrame.Kind.PRINCIPAL);
    double g = 0.17;
    frame.at(Load.PAPER_INTERPOLATION.deformation(g));
    assertThat(frame.value(0)).isCloseTo(3 - 2 * g + g * g, within(1e-14));
    assertThat(frame.value(1)).isCloseTo(3 - 4 * g + 2 * g * g, within(1e-14));
    frame.at(Load.PAPER_EXTRAPOLATION.deformation(g));
    assertThat(frame.value(0)).isCloseTo(3 - 1.6 * g + g * g, within(1e-14));
    assertThat(frame.value(1)).isCloseTo(3 - 3.2 * g + 1.64 * g * g, within(1e-14));
    assertThat(frame.value(2)).isCloseTo(Math.pow(1 - 0.8 * g, 2), within(1e-14));
  }

  @Test
  void rowsComeInThePathsOrderWithRoundLoads() {
    assertThat(new LoadPath(Load.UNIAXIAL, 1.2, 0.9, 3).run(Materials.load("gent")).points())
        .extracting(PathPoint::load)
        .containsExactly(1.2, 1.1, 1.0, 0.9);
  }

  @Test
  void aPathPastGentsLimitSaysWhereItStopsAndKeepsItsRows() {
    PathResult result =
        new LoadPath(Load.SIMPLE_SHEAR, 0, 4, 4).run(Materials.load("gent:jm=6.25"));
    assertThat(result.points()).hasSize(3);
    assertThat(result.failures().get(0)).contains("shear 2.49", "past the limit");
  }

  @Test
  void refusesANegativeStretch() {
    assertThatThrownBy(() -> new LoadPath(Load.EQUIBIAXIAL, 1, -0.2, 4))
        .hasMessageContaining("stretch -0.2");
  }
}

package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.law.Laws;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaterialCheckerTest {
  static List<String> laws() {
    return Laws.names();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyLawPasses(String name) {
    assertThat(MaterialChecker.consistency(Materials.load(name)))
        .hasSize(7)
        .allMatch(Finding::passed);
  }

  @Test
  void findsAFactorOfTwoInTheShearTangent() {
    assertThat(failures(Fixtures.altered(true, (f, out) -> out.tangent()[21] *= 2)))
        .containsExactly("tangent against differences", "tangent against differences, dev C = 0");
  }

  @Test
  void findsAStressAtRest() {
    assertThat(failures(Fixtures.altered(false, (f, out) -> out.stress()[0] += 1e-10)))
        .contains("stress at rest");
  }

  @Test
  void findsAWrongEnergy() {
    assertThat(failures(Fixtures.altered(true, (f, out) -> out.setEnergy(0))))
        .containsExactly("energy against stress");
  }

  @Test
  void findsADependenceOnRotation() {
    assertThat(failures(Fixtures.altered(false, (f, out) -> out.stress()[3] += f.get(1, 0))))
        .contains("objectivity");
  }

  @Test
  void findsAFibre() {
    Material fibre =
        Fixtures.altered(
            false,
            (f, out) -> {
              out.stress()[0] += f.rightCauchyGreen(new double[6])[0] - 1;
              out.tangent()[0] += 2;
            });
    assertThat(failures(fibre)).containsExactly("isotropy");
  }

  @Test
  void findsAFalseClaimOfSymmetry() {
    assertThat(failures(Fixtures.nonSymmetric(true))).contains("declared symmetry");
    assertThat(failures(Fixtures.nonSymmetric(false))).isEmpty();
  }

  @Test
  void findsANanAtEqualStretches() {
    Material faulty =
        Fixtures.altered(true, (f, out) -> out.stress()[0] /= f.get(0, 0) == 1.1 ? 0 : 1);
    assertThat(failures(faulty)).containsExactly("evaluation");
  }

  private static List<String> failures(Material material) {
    return MaterialChecker.consistency(material).stream()
        .filter(finding -> !finding.passed())
        .map(Finding::name)
        .toList();
  }
}

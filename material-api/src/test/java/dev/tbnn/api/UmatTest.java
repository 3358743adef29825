package dev.tbnn.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.math.Tensors;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UmatTest {
  private static final double STEP = 1e-6;

  /** DDSDDE is the change of τ / J when F moves by ε F, for a symmetric ε. */
  @ParameterizedTest
  @CsvSource({"3,3", "3,1", "2,1"})
  void theTangentMatchesAPerturbationOfF(int ndi, int nshr) {
    for (Material material : List.of(Fixtures.nonSymmetric(false), Materials.load("ogden"))) {
      Umat umat = Umat.of(material, ndi, nshr);
      Deformation f = Fixtures.randomState(new Random(6));
      if (nshr == 1) {
        f.set(0, 2, 0).set(1, 2, 0).set(2, 0, 0).set(2, 1, 0);
      }
      for (int j = 0; j < umat.ntens(); j++) {
        int component = j < ndi ? j : j - ndi + 3;
        double[] ahead = kirchhoff(umat, perturbed(f, component, STEP));
        double[] behind = kirchhoff(umat, perturbed(f, component, -STEP));
        umat.call(f);
        double volume = volume(umat, f);
        for (int i = 0; i < umat.ntens(); i++) {
          assertThat(umat.ddsdde(i, j))
              .isCloseTo((ahead[i] - behind[i]) / (2 * STEP * volume), within(1e-6));
        }
      }
    }
  }

  @Test
  void planeStressMatchesTheIncompressibleMembrane() {
    Umat umat = Umat.of(Materials.load("neo-hooke:c10=0.5,d1=1e-7"), 2, 1);
    assertThat(umat.call(Deformation.ofStretches(3, 2, Double.NaN))).isEqualTo(Status.OK);
    assertThat(umat.thicknessStretch()).isCloseTo(1 / 6.0, within(1e-6));
    assertThat(umat.stress(0)).isCloseTo(9 - 1 / 36.0, within(1e-5));
    assertThat(umat.stress(1)).isCloseTo(4 - 1 / 36.0, within(1e-5));
    assertThat(umat.sse()).isCloseTo(0.5 * (10 + 1 / 36.0), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"3,3", "3,1", "2,1"})
  void aBadStateAsksForACutBackAndLeavesTheOutputs(int ndi, int nshr) {
    Umat umat = Umat.of(Materials.load("mooney-rivlin"), ndi, nshr);
    umat.call(Deformation.ofStretches(1.1, 1, 1));
    double[] before = {umat.stress(0), umat.ddsdde(0, 1), umat.sse()};
    for (double stretch : new double[] {-1, 0, Double.NaN, 1e6}) {
      assertThat(umat.call(Deformation.ofStretches(stretch, 1, 1))).isNotEqualTo(Status.OK);
      assertThat(umat.pnewdt()).isLessThan(1);
      assertThat(before).containsExactly(umat.stress(0), umat.ddsdde(0, 1), umat.sse());
    }
    umat.call(new Deformation());
    assertThat(umat.pnewdt()).isGreaterThan(1);
  }

  @Test
  void refusesOtherLayouts() {
    assertThatThrownBy(() -> Umat.of(Materials.load("gent"), 1, 0)).hasMessageContaining("NDI = 1");
  }

  private static Deformation perturbed(Deformation f, int component, double strain) {
    double[] change = new Deformation().toArray();
    change[3 * Tensors.row(component) + Tensors.column(component)] += strain / 2;
    change[3 * Tensors.column(component) + Tensors.row(component)] += strain / 2;
    return Deformation.of(Tensors.multiply(change, f.toArray()));
  }

  private static double[] kirchhoff(Umat umat, Deformation f) {
    assertThat(umat.call(f)).isEqualTo(Status.OK);
    return IntStream.range(0, umat.ntens())
        .mapToDouble(i -> volume(umat, f) * umat.stress(i))
        .toArray();
  }

  private static double volume(Umat umat, Deformation f) {
    return new Deformation().set(f).set(2, 2, umat.thicknessStretch()).determinant();
  }
}

package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Result;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UhyperExportTest {
  private static final int XIT = 11;

  /** The two variables of each entry of UI2. */
  private static final int[][] SECOND = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  /** For each entry of UI3, that of UI2 whose derivative by J it is. */
  private static final int[] THIRD = {0, 1, 3, 4, 5, 2};

  @TempDir static Path folder;
  private static Map<String, Path> models;
  private static Fortran uhyper;

  @BeforeAll
  static void compile() throws Exception {
    models = Fortran.everyKind(folder);
    models
        .values()
        .removeIf(
            path ->
                !Model.load(path).hasEnergy() || Model.load(path).symmetry() != Symmetry.ISOTROPIC);
    uhyper = new Fortran(folder, "abaqus-uhyper", "job.for", models);
  }

  static Set<String> names() {
    return models.keySet();
  }

  private static double[] invariants(Deformation f) {
    double[] gradient = f.toArray();
    double scale = Math.pow(f.determinant(), -2.0 / 3);
    return new double[] {
      scale * Vectors.squaredNorm(gradient),
      scale * scale * Tensors.squaredNormOfCofactor(gradient),
      f.determinant()
    };
  }

  /** σ = 2/J dev((U₁ + Ī₁ U₂) B̄ − U₂ B̄²) + U_J, as Abaqus forms it. */
  @ParameterizedTest
  @MethodSource("names")
  void itsEnergyAndTheStressOfItsDerivativesAreJavas(String name) throws Exception {
    Material model = Materials.load(models.get(name));
    for (Deformation f : Fortran.states()) {
      double[] x = invariants(f);
      double[] out = uhyper.drive("name", name, "x", x);
      double[] b =
          Vectors.times(
              Math.pow(x[2], -2.0 / 3),
              Tensors.multiply(f.toArray(), Tensors.transpose(f.toArray())));
      double[] t =
          Vectors.times(
              2 / x[2],
              Vectors.plus(
                  Vectors.times(out[2] + x[0] * out[3], b), -out[3], Tensors.multiply(b, b)));
      double[] sigma =
          Vectors.plus(
              Tensors.makeDeviatoric(new double[] {t[0], t[4], t[8], t[1], t[2], t[5]}),
              out[4],
              new double[] {1, 1, 1, 0, 0, 0});
      Result expected = model.evaluate(f);
      double tolerance = 1e-10 * Vectors.maxAbs(expected.materialTangent());
      assertThat(sigma).containsExactly(expected.cauchyStress(), within(tolerance));
      assertThat(out[0]).isCloseTo(expected.energy(), within(tolerance));
      assertThat(out[1])
          .isCloseTo(
              model
                  .evaluate(Deformation.of(Vectors.times(1 / Math.cbrt(x[2]), f.toArray())))
                  .energy(),
              within(tolerance));
      assertThat(out[17]).isEqualTo(expected.inDomain() ? 0 : 1);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachOrderIsTheDifferenceOfTheOneBelow(String name) throws Exception {
    double[] x = invariants(Deformation.of(1.2, 0.15, 0, 0, 0.95, 0.1, 0, 0, 0.9));
    double step = 1e-6;
    double[] out = uhyper.drive("name", name, "x", x);
    double[][] slopes = new double[3][];
    for (int k = 0; k < 3; k++) {
      double[] unit = Direction.axis(k + 1).toArray();
      slopes[k] =
          Vectors.times(
              0.5 / step,
              Vectors.plus(
                  uhyper.drive("name", name, "x", Vectors.plus(x, step, unit)),
                  -1,
                  uhyper.drive("name", name, "x", Vectors.plus(x, -step, unit))));
    }
    double rounding = 1e-15 * Vectors.maxAbs(Arrays.copyOf(out, 11)) / step;
    assertClose(
        Arrays.copyOfRange(out, 2, 5),
        IntStream.range(0, 3).mapToDouble(k -> slopes[k][0]),
        rounding);
    assertClose(
        Arrays.copyOfRange(out, 5, 11),
        Stream.of(SECOND).mapToDouble(pair -> slopes[pair[0]][2 + pair[1]]),
        rounding);
    assertClose(
        Arrays.copyOfRange(out, 11, 17),
        IntStream.of(THIRD).mapToDouble(k -> slopes[2][5 + k]),
        rounding);
  }

  private static void assertClose(double[] derivatives, DoubleStream differences, double rounding) {
    assertThat(derivatives)
        .containsExactly(
            differences.toArray(), within(1e-6 * Vectors.maxAbs(derivatives) + rounding));
  }

  @Test
  void aJobThatIsSetUpWronglyStops() throws Exception {
    assertThat(uhyper.stops(XIT, "name", "STEEL")).contains("no model has this name");
    assertThat(uhyper.stops(XIT, "name", "SHOE-FOAM", "incompressible", 1))
        .contains("TYPE=COMPRESSIBLE");
    assertThat(uhyper.stops(XIT, "name", "TRELOAR", "nstatv", 0)).contains("*DEPVAR");
    assertThat(uhyper.stops(XIT, "name", "TRELOAR", "x", new double[] {3, 3, -1}))
        .contains("no deformation");
  }

  @ParameterizedTest
  @CsvSource({"myocardium, is orthotropic", "gent/rivlin-coeff, has no energy"})
  void aModelThatItCannotHoldIsRefused(String name, String cause) {
    assertThat(
            Run.refused(
                "export",
                Run.model(name),
                "--to",
                "abaqus-uhyper",
                "--out",
                folder.resolve("no.f")))
        .contains(cause, "UMAT");
  }
}

package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.Umat;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UmatExportTest {
  private static final int XIT = 11;

  @TempDir static Path folder;
  private static Map<String, Path> models;
  private static Fortran umat;

  @BeforeAll
  static void compile() throws Exception {
    models = Fortran.everyKind(folder);
    umat = new Fortran(folder, "abaqus", "job.f", models);
  }

  static Set<String> names() {
    return models.keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachNameGivesWhatJavaGives(String name) throws Exception {
    for (Deformation f : Fortran.states()) {
      compare(name, 3, 3, f);
    }
    for (int ndi = 2; ndi <= 3; ndi++) {
      compare(name, ndi, 1, new Deformation());
      compare(name, ndi, 1, Deformation.of(1.05, 0.08, 0, -0.03, 0.97, 0, 0, 0, 1.01));
      for (double stretch : new double[] {-1, Double.NaN, 1e6}) {
        double[] out =
            umat.drive(
                "name", name, "ndi", ndi, "nshr", 1, "f", Deformation.ofStretches(stretch, 1, 1));
        assertThat(out[0]).isEqualTo(0.25);
        assertThat(Arrays.copyOfRange(out, 1, 15)).containsOnly(7);
      }
    }
  }

  private void compare(String name, int ndi, int nshr, Deformation f) throws Exception {
    Umat java = Umat.of(Materials.load(models.get(name)), ndi, nshr);
    assertThat(java.call(f)).isEqualTo(Status.OK);
    int n = java.ntens();
    double[] out = umat.drive("name", name, "ndi", ndi, "nshr", nshr, "f", f);
    double[] tangent =
        IntStream.range(0, n * n).mapToDouble(k -> java.ddsdde(k / n, k % n)).toArray();
    double scale = Vectors.maxAbs(tangent);
    assertThat(Arrays.copyOf(out, 3 + n + n * n))
        .containsExactly(
            Stream.of(
                    DoubleStream.of(1e36, java.sse(), java.inDomain() ? 0 : 1),
                    IntStream.range(0, n).mapToDouble(java::stress),
                    Arrays.stream(tangent))
                .flatMapToDouble(part -> part)
                .toArray(),
            within(1e-10 * scale));
    // In plane stress the driver does not know the change of thickness, and so of volume.
    if (ndi == 3) {
      assertThat(Arrays.copyOfRange(out, 3 + n + n * n, out.length - 2))
          .containsExactly(tangent, within(1e-4 * scale));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"treloar", "mooney-rivlin_split-pot", "separable"})
  void theTotalHybridFormTakesThePressureFromItsOwnVolume(String name) throws Exception {
    Parts parts = Materials.load(models.get(name)).parts().orElseThrow();
    Deformation f = Deformation.of(1.3, 0.2, 0, 0.1, 0.9, 0.1, 0, 0, 0.87);
    DoubleFunction<Result> volume =
        j -> parts.volumetric().evaluate(Deformation.ofStretches(j, 1, 1));
    DoubleUnaryOperator bulk =
        j ->
            f.determinant()
                * (volume.apply(j).spatialTangent(new double[36])[1]
                    - volume.apply(j).cauchyStress()[0])
                / j;
    double[] out = umat.drive("name", name, "props", 1, "jhat", 0.98, "f", f);
    double modulus = bulk.applyAsDouble(0.98);
    double[] tangent = parts.isochoric().evaluate(f).jaumannTangent(new double[36]);
    Arrays.setAll(tangent, k -> tangent[k] + (k / 6 < 3 && k % 6 < 3 ? modulus : 0));
    assertThat(Arrays.copyOfRange(out, 3, 9))
        .containsExactly(
            Vectors.plus(
                parts.isochoric().evaluate(f).cauchyStress(), 1, volume.apply(0.98).cauchyStress()),
            within(1e-12 * modulus));
    // Rounding scales with the largest entry, which is the bulk modulus only in a stiff volume.
    assertThat(Arrays.copyOfRange(out, 9, 45))
        .containsExactly(tangent, within(1e-12 * Vectors.maxAbs(tangent)));
    assertThat(out[81]).isCloseTo(modulus, within(1e-12 * modulus));
    assertThat(out[82])
        .isCloseTo(
            (bulk.applyAsDouble(0.98001) - bulk.applyAsDouble(0.97999)) / 2e-5,
            within(1e-6 * modulus));
  }

  /** Abaqus passes Rᵀ F R, and takes the stress in the axes that turn with R. */
  @Test
  void withAnOrientationTheStressIsThatOfTheStretch() throws Exception {
    double[] u = Tensors.full(new double[] {1.1, 0.95, 0.96, 0.08, -0.03, 0.05});
    double[] passed = Tensors.multiply(u, RandomStates.rotation(new Random(3)));
    Result expected = Materials.load(Run.model("myocardium")).evaluate(Deformation.of(u));
    double[] out = umat.drive("name", "myocardium", "props", new double[] {0, 1, 1}, "f", passed);
    double[] tangent = expected.jaumannTangent(new double[36]);
    assertThat(Arrays.copyOfRange(out, 3, 9))
        .containsExactly(expected.cauchyStress(), within(1e-12 * Vectors.maxAbs(tangent)));
    assertThat(Arrays.copyOfRange(out, 9, 45))
        .containsExactly(tangent, within(1e-10 * Vectors.maxAbs(tangent)));
  }

  @Test
  void aJobThatIsSetUpWronglyStops() throws Exception {
    assertThat(umat.stops(XIT, "name", "STEEL")).contains("STEEL", "no model has this name");
    assertThat(umat.stops(XIT, "name", "TRELOAR2")).contains("no model has this name");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "dstran", 0.01)).contains("NLGEOM");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "props", 1)).contains("HYBRID FORMULATION=TOTAL");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "props", 1, "jhat", 250.0))
        .contains("not hybrid");
    assertThat(umat.stops(XIT, "name", "SHOE-FOAM", "props", 1, "jhat", 1))
        .contains("no volumetric part");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "props", 0.3)).contains("0 or 1");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "props", new double[] {0, 1}, "nstatv", 0))
        .contains("*DEPVAR");
    assertThat(umat.stops(XIT, "name", "TRELOAR", "ndi", 1, "nshr", 0)).contains("trusses");
    assertThat(
            umat.stops(
                XIT,
                "name",
                "MYOCARDIUM",
                "props",
                new double[] {0, 1, 1},
                "drot",
                Axes.IDENTITY.turnedAbout(3, 1).toArray()))
        .contains("no ORIENTATION");
  }

  @Test
  void aReturnToRestAndADeckWithOneConstantAreNoMistakes() throws Exception {
    assertThat(
            umat.drive(
                    "name",
                    "TRELOAR",
                    "dstran",
                    -0.1,
                    "before",
                    Deformation.ofStretches(1.1, 1, 1))[0])
        .isEqualTo(Umat.NO_LIMIT);
    assertThat(umat.drive("name", "TRELOAR", "nprops", 1, "nstatv", 0)[0]).isEqualTo(Umat.NO_LIMIT);
  }

  @Test
  void aSingleModelAnswersToAnyName(@TempDir Path other) throws Exception {
    Deformation f = Deformation.ofStretches(1.2, 0.9, 0.93);
    assertThat(
            new Fortran(other, "abaqus", "rubber.f90", Map.of("RUBBER", Run.model("treloar")))
                .drive("name", "STEEL", "f", f))
        .containsExactly(umat.drive("name", "TRELOAR", "f", f), within(1e-3));
  }
}

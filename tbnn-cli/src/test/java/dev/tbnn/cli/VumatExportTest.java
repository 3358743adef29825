package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.ComponentOrder;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Result;
import dev.tbnn.api.Umat;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class VumatExportTest {
  private static final int XPLB_EXIT = 12;

  private Map<String, Path> models;
  private Fortran inDouble;
  private Fortran inSingle;

  @BeforeAll
  void compile(@TempDir Path folder) throws Exception {
    models = Fortran.everyKind(folder);
    inDouble = new Fortran(folder.resolve("double"), "abaqus-vumat", "job.f", models, 8);
    inSingle = new Fortran(folder.resolve("single"), "abaqus-vumat", "job.f90", models, 4);
  }

  Set<String> names() {
    return models.keySet();
  }

  /** 11, 22, 33, 12, 23, 31. */
  private static double[] explicit(double[] tensor) {
    return ComponentOrder.ARTISYNTH.arrange(tensor.clone());
  }

  /** The stretches are exact in single precision. */
  @ParameterizedTest
  @MethodSource("names")
  void eachNameGivesWhatJavaGives(String name) throws Exception {
    Material model = Materials.load(models.get(name));
    double[] u = {1.125, 0.9375, 0.96875, 0.0625, -0.03125, 0.046875};
    Deformation f = Deformation.of(Tensors.full(u));
    Result solid = model.evaluate(f);
    Umat plane = Umat.of(model, 2, 1);
    plane.call(f);
    double[] sheet = {plane.stress(0), plane.stress(1), 0, plane.stress(2)};
    for (Fortran vumat : List.of(inDouble, inSingle)) {
      double tolerance = vumat == inDouble ? 1e-10 : 1e-5;
      double[] out =
          vumat.drive(
              "name", name, "stretch", explicit(u), "density(2)", 4 / (1 + f.determinant()));
      assertThat(Arrays.copyOf(out, 6))
          .containsExactly(
              explicit(solid.cauchyStress()),
              within(tolerance * Vectors.maxAbs(solid.cauchyStress())));
      assertThat(out[6])
          .isCloseTo(
              model.hasEnergy() ? solid.energy() / 2 : 0,
              within(tolerance * Vectors.maxAbs(solid.cauchyStress())));
      assertThat(out[7]).isEqualTo(solid.inDomain() ? 0 : 1);
      out = vumat.drive("name", name, "nshr", 1, "props", 1, "stretch", u);
      assertThat(Arrays.copyOf(out, 4))
          .containsExactly(sheet, within(tolerance * Vectors.maxAbs(sheet)));
      assertThat(Arrays.copyOfRange(out, 8, 10))
          .containsOnly(new double[] {Math.log(plane.thicknessStretch())}, within(tolerance));
    }
  }

  @Test
  void theFirstCallIsAnsweredElastically() throws Exception {
    Material model = Materials.load(Run.model("myocardium"));
    double[] strain = {0.01, 0.002, 0, 0.003, 0.004, 0.005};
    Result rest = model.evaluate(new Deformation());
    double[] stress =
        IntStream.range(0, 6)
            .mapToDouble(
                i ->
                    IntStream.range(0, 6)
                        .mapToDouble(j -> rest.tangent(i, j) * strain[j] * (j < 3 ? 1 : 2))
                        .sum())
            .toArray();
    assertThat(
            Arrays.copyOf(
                inDouble.drive("name", "myocardium", "time", 0, "strain", explicit(strain)), 6))
        .containsExactly(explicit(stress), within(1e-12));
    Umat plane = Umat.of(model, 2, 1);
    plane.call(new Deformation());
    double[] out =
        inDouble.drive("name", "myocardium", "time", 0, "nshr", 1, "props", 1, "strain", 0.01);
    assertThat(Arrays.copyOf(out, 3))
        .containsExactly(
            new double[] {0.01 * plane.ddsdde(0, 0), 0.01 * plane.ddsdde(1, 0), 0}, within(1e-12));
    assertThat(out[9]).isCloseTo(-0.01, withinPercentage(1));
  }

  @Test
  void aJobThatIsSetUpWronglyStops() throws Exception {
    assertThat(inDouble.stops(XPLB_EXIT, "name", "STEEL")).contains("no model has this name");
    assertThat(inDouble.stops(XPLB_EXIT, "name", "TRELOAR", "nstatev", 1)).contains("*DEPVAR");
    assertThat(inDouble.stops(XPLB_EXIT, "name", "TRELOAR", "props", 1)).contains("is a solid");
    assertThat(inDouble.stops(XPLB_EXIT, "name", "TRELOAR", "props", 0.5)).contains("0 or 1");
    assertThat(inDouble.stops(XPLB_EXIT, "name", "TRELOAR", "stretch", -1)).contains("inverted");
  }
}

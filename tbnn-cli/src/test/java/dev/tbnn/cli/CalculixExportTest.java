package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Result;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.Orientation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CalculixExportTest {
  private static final int ERROR = 201;

  @TempDir static Path folder;
  private static Map<String, Path> models;
  private static Fortran umat;

  @BeforeAll
  static void compile() throws Exception {
    models = Fortran.everyKind(folder);
    umat = new Fortran(folder, "calculix", "umat_user.f90", models);
  }

  static Set<String> names() {
    return models.keySet();
  }

  private static void assertGives(Result result, double[] out) {
    DoubleStream stiffness =
        IntStream.range(0, 36)
            .filter(k -> k % 6 <= k / 6)
            .mapToDouble(k -> (result.tangent(k % 6, k / 6) + result.tangent(k / 6, k % 6)) / 2);
    assertThat(out)
        .containsExactly(
            Stream.of(
                    DoubleStream.of(-1, result.inDomain() ? 0 : 1),
                    Arrays.stream(result.secondPiolaStress()),
                    stiffness)
                .flatMapToDouble(part -> part)
                .toArray(),
            within(1e-10 * Vectors.maxAbs(result.materialTangent())));
  }

  /** CalculiX passes USER_NAME as _NAME. */
  @ParameterizedTest
  @MethodSource("names")
  void eachNameGivesWhatJavaGives(String name) throws Exception {
    Material model = Materials.load(models.get(name));
    for (Deformation f : Fortran.states()) {
      assertGives(model.evaluate(f), umat.drive("name", "_" + name, "f", f));
    }
    assertThat(umat.drive("name", "_" + name, "det", -1)[0]).isEqualTo(0.25);
  }

  @Test
  void anOrientationTurnsTheMaterial() throws Exception {
    Material model = Materials.load(Run.model("myocardium"));
    Deformation f = RandomStates.near(new Deformation(), 0.1, new Random(1));
    assertGives(
        model.inAxes(Axes.of(Direction.of(1, 2, 3), Direction.of(0, 1, -1))).evaluate(f),
        umat.drive(
            "name",
            "_myocardium",
            "f",
            f,
            "iorien",
            1,
            "orab",
            new double[] {1, 2, 3, 0, 1, -1, 1}));
    double[] place = {2, -1, 0.5};
    assertGives(
        model
            .inAxes(
                Orientation.cylindrical(new double[] {1, 2, 3}, Direction.of(-1, -1, -4)).at(place))
            .evaluate(f),
        umat.drive(
            "name",
            "_myocardium",
            "f",
            f,
            "iorien",
            1,
            "orab",
            new double[] {1, 2, 3, 0, 1, -1, -1},
            "place",
            place));
  }

  @Test
  void aJobThatIsSetUpWronglyStops() throws Exception {
    assertThat(umat.stops(ERROR, "name", "_STEEL"))
        .contains("USER_STEEL", "no model has this name");
    assertThat(umat.stops(ERROR, "name", "_TRELOAR", "f", 1.01, "nlgeom", false))
        .contains("NLGEOM");
    assertThat(umat.stops(ERROR, "name", "_TRELOAR", "props", 1, "nstate", 0)).contains("*DEPVAR");
  }

  @Test
  void pythonCallsTheEntryForC() throws Exception {
    Run.require("python3", "-c", "import ctypes");
    umat.run("gfortran", "-shared", "-o", "job.so", "material.o");
    Path script = Run.ROOT.resolve("examples/ctypes/evaluate.py");
    for (String name : List.of("myocardium", "gent_rivlin-coeff")) {
      Material model = Materials.load(models.get(name));
      Result result = model.evaluate(Deformation.of(1.1, 0.2, 0, 0, 0.95, 0, 0, 0, 0.96));
      assertThat(
              Stream.of(umat.run("python3", script, "./job.so", name).split("\\s+"))
                  .filter(word -> word.matches("-?\\d.*"))
                  .mapToDouble(Double::parseDouble)
                  .toArray())
          .containsExactly(
              Stream.of(
                      new double[] {model.hasEnergy() ? result.energy() : 0},
                      result.secondPiolaStress(),
                      result.materialTangent(),
                      new double[] {result.inDomain() ? 0 : 1})
                  .flatMapToDouble(Arrays::stream)
                  .toArray(),
              within(1e-10 * Vectors.maxAbs(result.materialTangent())));
    }
    assertThat(
            Run.of(
                    new ProcessBuilder(
                        "python3", script.toString(), folder.resolve("job.so").toString(), "steel"))
                .out())
        .contains("No material has this name");
  }
}

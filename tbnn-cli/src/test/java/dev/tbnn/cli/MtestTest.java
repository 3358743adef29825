package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * TFEL's driver knows the conventions of Abaqus on its own: the order of F and of the stress, the
 * rate, and the corotated frame.
 */
class MtestTest {
  /** mtest's names for the entries of F, in its order, and their places by rows. */
  private static final List<String> NAMES =
      List.of("XX", "YY", "ZZ", "XY", "YX", "XZ", "ZX", "YZ", "ZY");

  private static final int[] PLACES = {0, 4, 8, 1, 3, 2, 6, 5, 7};
  private static final double[] END = {1.15, 0.2, -0.05, -0.1, 0.95, 0.08, 0.03, -0.12, 0.92};

  @TempDir Path folder;

  /**
   * With the UMAT, mtest finds F33 of a free face by Newton's method, and compares DDSDDE with its
   * own differences.
   */
  @ParameterizedTest
  @CsvSource({"abaqus, umat", "abaqus-vumat, vumat"})
  void itGetsJavasStress(String host, String routine) throws Exception {
    Run.require("mtest", "--version");
    boolean implicit = routine.equals("umat");
    Map<String, Path> models = new LinkedHashMap<>(Fortran.MODELS);
    models.keySet().retainAll(List.of("treloar", "shoe-foam", "myocardium"));
    Fortran export = new Fortran(folder, host, "job.f", models);
    for (String name : models.keySet()) {
      Material model = Materials.load(models.get(name));
      export.run(
          "gfortran",
          "-shared",
          "-fPIC",
          "-DMATERIAL=\"" + name + "\"",
          implicit ? "-DIMPLICIT" : "-DEXPLICIT",
          "-o",
          "job.so",
          Fortran.DRIVERS.resolve("mtest.c"),
          Fortran.DRIVERS.resolve("hosts.f90"),
          "material.o");
      Files.writeString(folder.resolve("job.mtest"), script(implicit, model.moduli().bulk()));
      assertThat(export.run("mtest", "job.mtest"))
          .doesNotContainIgnoringCase("comparison to numerical jacobian failed");
      List<String> rows = Files.readAllLines(folder.resolve("job.res"));
      double[] last =
          Stream.of(rows.get(rows.size() - 1).strip().split("\\s+"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] f = new double[9];
      IntStream.range(0, 9).forEach(k -> f[PLACES[k]] = last[1 + k]);
      double[] stress = model.evaluate(Deformation.of(f)).cauchyStress();
      assertThat(f[0]).isCloseTo(END[0], within(1e-12));
      assertThat(
              IntStream.range(0, 6)
                  .mapToDouble(k -> last[10 + k] / (k < 3 ? 1 : Math.sqrt(2)))
                  .toArray())
          .containsExactly(stress, within(1e-10 * model.moduli().bulk()));
      assertThat(Math.abs(stress[2]) < 1e-9 * model.moduli().bulk()).isEqualTo(implicit);
    }
  }

  private static String script(boolean implicit, double bulk) {
    return "@Behaviour<"
        + (implicit ? "abaqus" : "abaqus_explicit")
        + "> './job.so' 'T_3D';\n"
        + "@OutputFilePrecision 17;\n"
        + "@ExternalStateVariable 'Temperature' 293.15;\n"
        + "@Times {0, 1 in 10};\n"
        + "@StressEpsilon "
        + 1e-10 * bulk
        + ";\n"
        + (implicit
            ? "@MaximumNumberOfSubSteps 1;\n"
                + "@MaximumNumberOfIterations 7;\n"
                + "@CompareToNumericalTangentOperator true;\n"
                + "@NumericalTangentOperatorPerturbationValue 1e-7;\n"
                + "@TangentOperatorComparisonCriterium "
                + 1e-6 * bulk
                + ";\n"
            : "@MaterialProperty<constant> 'MassDensity' 1;\n")
        + IntStream.range(0, 9)
            .filter(k -> k != 2 || !implicit)
            .mapToObj(
                k ->
                    "@ImposedDeformationGradient 'F"
                        + NAMES.get(k)
                        + "' {0: "
                        + (k < 3 ? 1 : 0)
                        + ", 1: "
                        + END[PLACES[k]]
                        + "};\n")
            .collect(Collectors.joining());
  }
}

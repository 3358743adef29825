package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.internal.PushForward;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.model.definition.LearnedMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TissueTest {
  private static final String LAW =
      "gasser-ogden-holzapfel:c10=0.05,k1=1,k2=5,kappa=0.1,angle=30,d=0.001";

  @TempDir Path folder;

  /** Writes some columns of a path under other headings. */
  private Path curve(String name, String header, List<String> columns, Object... path)
      throws IOException {
    Run run =
        Run.ok(Stream.concat(Stream.of("path", LAW, "--steps", 12), Stream.of(path)).toArray());
    return Files.writeString(
        folder.resolve(name),
        IntStream.rangeClosed(0, 12)
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> Double.toString(run.column(column)[row]))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  @Test
  void curvesWithAxesBecomeAModelThatSurvivesEveryExport() throws IOException {
    List<Object> data = new ArrayList<>(List.of("--zero", "none"));
    for (double ratio : new double[] {0.5, 1, 1.5}) {
      data.addAll(
          List.of(
              "--biaxial",
              curve(
                  "b" + ratio + ".csv",
                  "stretch1,stretch2,nominal_stress1,nominal_stress2",
                  List.of("F11", "F22", "nominal_stress", "nominal_stress2"),
                  "--load",
                  "biaxial",
                  "--ratio",
                  ratio,
                  "--to",
                  1.12)));
    }
    data.addAll(
        List.of(
            "--simple-shear",
            curve(
                "s.csv",
                "shear_strain,shear_stress",
                List.of("load", "nominal_stress"),
                "--load",
                "simple-shear",
                "--axes",
                21),
            "--axes",
            "s.csv=21"));
    data.addAll(
        List.of(
            "--uniaxial",
            curve(
                "u.csv",
                "stretch,nominal_stress",
                List.of("load", "nominal_stress"),
                "--load",
                "uniaxial",
                "--angle",
                30,
                "--to",
                1.15),
            "--angle",
            "uniaxial=30"));
    Function<List<Object>, Run> withData =
        command -> Run.ok(Stream.concat(command.stream(), data.stream()).toArray());
    assertThat(withData.apply(List.of("score", LAW)).column("rmse")[0]).isLessThan(1e-8);
    assertThat(withData.apply(List.of("train", "--out", folder.resolve("plain"))).err())
        .contains("With --symmetry orthotropic");
    Path model = folder.resolve("tissue");
    assertThat(withData.apply(List.of("train", "--symmetry", "orthotropic", "--out", model)).err())
        .contains(
            "Holzapfel-Ogden",
            "simple-shear 21",
            "uniaxial tension 12 at 30 degrees",
            "biaxial 1:0.5",
            "polyconvex",
            "no test shears the planes 13 and 23")
        .containsPattern("fibres lie at \\+/-(2[5-9]|3[0-5]) degrees");
    assertThat(model.resolve("report.html")).content().contains("Stiffness by direction");
    assertThat(Run.ok("check", model).out()).contains("orthotropic symmetry");
    Deformation f = RandomStates.near(new Deformation(), 0.1, new Random(1));
    Result expected = Model.load(model).evaluate(f);
    for (String target : List.of("pytorch", "dl4j")) {
      Path file = folder.resolve(target.equals("dl4j") ? "net.zip" : "net.safetensors");
      Run.ok("export", model, "--to", target, "--out", file);
      Run.ok("import", file, "--variant", "split-pot", "--out", folder.resolve(target));
      Model imported = Model.load(folder.resolve(target));
      assertThat(imported.symmetry()).isEqualTo(Symmetry.ORTHOTROPIC);
      assertThat(imported.evaluate(f).secondPiolaStress())
          .containsExactly(
              expected.secondPiolaStress(),
              within(1e-10 * Vectors.maxAbs(expected.materialTangent())));
    }
  }

  @Test
  void anOffAxisPathHasFreeFacesOnTheMeshToo() {
    Object[] path = {
      "path",
      Run.model("myocardium"),
      "--load",
      "uniaxial",
      "--axes",
      13,
      "--angle",
      30,
      "--to",
      1.1,
      "--steps",
      4
    };
    Run point = Run.ok(path);
    Run mesh = Run.ok(Stream.concat(Stream.of(path), Stream.of("--fe")).toArray());
    assertThat(point.column("F12")[4]).isNotCloseTo(0, within(0.01));
    assertThat(mesh.column("nominal_stress"))
        .containsExactly(point.column("nominal_stress"), within(1e-10));
    Stream.of("sigma22", "sigma33", "sigma12")
        .forEach(
            name -> assertThat(mesh.column(name)).containsOnly(new double[] {0}, within(1e-10)));
  }

  @Test
  void turningTheStateAndTheAxesTogetherChangesNothingInABatch() {
    Model model = Model.load(Run.model("myocardium"));
    Random random = new Random(1);
    Batch batch = new Batch(70);
    List<Result> expected = new ArrayList<>();
    for (int p = 0; p < batch.size(); p++) {
      Deformation f = RandomStates.near(new Deformation(), 0.15, random);
      double[] rotation = RandomStates.rotation(random);
      System.arraycopy(
          Tensors.multiply(f.toArray(), Tensors.transpose(rotation)),
          0,
          batch.deformationGradients(),
          9 * p,
          9);
      System.arraycopy(rotation, 0, batch.axes(), 9 * p, 9);
      expected.add(model.evaluate(f));
    }
    for (Material kernel : List.of(model, LearnedMaterial.of(model).withPlainKernel())) {
      assertThat(kernel.newEvaluator().evaluate(batch)).isZero();
      for (int p = 0; p < batch.size(); p++) {
        Result own = expected.get(p);
        double[] stress = Arrays.copyOfRange(batch.stresses(), 6 * p, 6 * p + 6);
        double[] tangent = Arrays.copyOfRange(batch.tangents(), 36 * p, 36 * p + 36);
        PushForward.inPlace(
            Tensors.transpose(Arrays.copyOfRange(batch.axes(), 9 * p, 9 * p + 9)),
            1,
            stress,
            tangent,
            0);
        double tolerance = 1e-12 * Vectors.maxAbs(own.materialTangent());
        assertThat(batch.energies()[p]).isCloseTo(own.energy(), within(tolerance));
        assertThat(stress).containsExactly(own.secondPiolaStress(), within(tolerance));
        assertThat(tangent).containsExactly(own.materialTangent(), within(tolerance));
        assertThat(batch.inDomain(p)).isEqualTo(own.inDomain());
      }
    }
  }

  /** At constant volume and length, p = ∫ (σθθ − σrr) dr / r through the wall. */
  @Test
  void theTubeGivesThePressureOfAOneDimensionalIntegration() throws IOException {
    Model model = Model.load(Run.model("myocardium"));
    Run run =
        Run.ok(
            "solve",
            Run.ROOT.resolve("examples/decks/tube.inp"),
            "--material",
            Run.model("myocardium"),
            "--out",
            folder);
    double inner =
        10
            + Double.parseDouble(
                Files.readAllLines(folder.resolve("displacements.csv")).get(1).split(",")[1]);
    double pressure =
        IntStream.range(0, 400)
            .mapToDouble(
                i -> {
                  double start = 10 + (i + 0.5) / 100;
                  double square = inner * inner + start * start - 100;
                  double stretch = Math.sqrt(square) / start;
                  double[] stress =
                      model
                          .evaluate(Deformation.ofStretches(stretch, 1, 1 / stretch))
                          .cauchyStress();
                  return (stress[0] - stress[2]) * start / square / 100;
                })
            .sum();
    assertThat(pressure).isCloseTo(0.0005, withinPercentage(1));
    assertThat(run.err()).contains("At most 0 %").doesNotContain("cut back");
    List<String> last = run.err().lines().filter(line -> line.matches("1 .*%.*")).toList();
    double[] residuals =
        Stream.of(last.get(last.size() - 1).split("% +")[1].split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    IntStream.range(1, residuals.length)
        .forEach(
            i ->
                assertThat(residuals[i])
                    .isLessThan(Math.max(1e-10, residuals[i - 1] * residuals[i - 1])));
    assertThat(folder.resolve("increment-0001.vtu"))
        .content()
        .contains("material_axis_1", "material_axis_3");
  }

  @Test
  void aWrongOptionIsNamed() {
    assertThat(Run.refused("path", LAW, "--load", "uniaxial", "--axes", 11))
        .contains("--axes is 11");
    assertThat(Run.refused("path", LAW, "--load", "uniaxial", "--angle", "4,5"))
        .contains("--angle is 4,5");
    assertThat(Run.refused("path", LAW, "--load", "biaxial")).contains("--ratio");
  }
}

package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.Umat;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.model.export.FortranExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FortranTest {
  @TempDir Path folder;

  static Stream<String> models() {
    return Stream.concat(
        Stream.of(
            "treloar",
            "shoe-foam",
            "mooney-rivlin/split-pot",
            "../tbnn-cli/src/test/resources/format-1/split-pot-coupled"),
        Stream.of(Variant.values()).map(variant -> "gent/" + variant.id()));
  }

  @BeforeAll
  static void requireCompiler() throws InterruptedException {
    Run.require("gfortran", "--version");
  }

  private static List<Deformation> states() {
    Random random = new Random(1);
    List<Deformation> states =
        new ArrayList<>(
            List.of(
                new Deformation(),
                Deformation.ofStretches(1.05, 1.05, 1.05),
                Deformation.ofStretches(1.15, 0.94, 0.94),
                Deformation.ofStretches(1.1, 1.1, 0.85),
                RandomStates.near(new Deformation(), 1e-8, random),
                RandomStates.near(new Deformation(), 0.15, random),
                Deformation.ofStretches(1.6, 0.9, 0.8)));
    for (Deformation f : List.copyOf(states)) {
      states.add(
          Deformation.of(
              Tensors.multiply(
                  RandomStates.rotation(random),
                  Tensors.multiply(f.toArray(), RandomStates.rotation(random)))));
    }
    return states;
  }

  private void compile(Path model, String host, String file) throws Exception {
    Run.ok("export", model, "--to", host, "--out", folder.resolve(file));
    assertThat(
            gfortran(
                "-fsyntax-only",
                "-Wall",
                "-Wno-unused-dummy-argument",
                "-fimplicit-none",
                "-std=f2008",
                file))
        .isEmpty();
    assertThat(
            gfortran(
                "-c",
                "-O1",
                "-fcheck=bounds",
                "-Wall",
                "-Wno-unused-dummy-argument",
                "-o",
                "material.o",
                file))
        .isEmpty();
    gfortran(
        "-o",
        "driver",
        Run.ROOT.resolve("tbnn-cli/src/test/resources/fortran/" + host + ".f90").toString(),
        "material.o");
  }

  private String gfortran(String... arguments) throws Exception {
    Run run =
        Run.of(
            new ProcessBuilder(Stream.concat(Stream.of("gfortran"), Stream.of(arguments)).toList())
                .directory(folder.toFile()));
    assertThat(run.status()).as(run.out()).isZero();
    return run.out();
  }

  private double[] drive(double[] first, double... rest) throws Exception {
    String line =
        DoubleStream.concat(Arrays.stream(first), Arrays.stream(rest))
            .mapToObj(x -> x % 1 == 0 ? Long.toString((long) x) : Double.toString(x))
            .collect(Collectors.joining(" "));
    Run run =
        Run.of(
            new ProcessBuilder(folder.resolve("driver").toString())
                .redirectInput(Files.writeString(folder.resolve("in"), line + "\n").toFile()));
    assertThat(run.status()).as(run.out()).isZero();
    return Stream.of(run.out().strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @MethodSource("models")
  void theUmatGivesWhatJavaGives(String name) throws Exception {
    Material model = Materials.load(Run.model(name));
    compile(Run.model(name), "abaqus", "rubber.f");
    assertThat(folder.resolve("rubber.material.inp"))
        .content()
        .contains("NLGEOM")
        .matches(text -> text.contains("UNSYMM") != model.hasSymmetricTangent());
    for (Deformation f : states()) {
      compare(model, 3, 3, f);
    }
    for (int ndi = 2; ndi <= 3; ndi++) {
      compare(model, ndi, 1, new Deformation());
      compare(model, ndi, 1, Deformation.of(1.05, 0.08, 0, -0.03, 0.97, 0, 0, 0, 1.01));
      for (double stretch : new double[] {-1, Double.NaN, 1e6}) {
        double[] out =
            drive(new double[] {ndi, 1, 0}, Deformation.ofStretches(stretch, 1, 1).toArray());
        assertThat(out[0]).isEqualTo(0.25);
        assertThat(Arrays.copyOfRange(out, 1, 15)).containsOnly(7);
      }
    }
  }

  @Test
  void everyFeatureAndActivationIsAsInJava() throws Exception {
    Model model = modelOf(Feature.all());
    compile(folder.resolve("model"), "abaqus", "all.f");
    for (Deformation f : states()) {
      compare(model, 3, 3, f);
    }
  }

  @Test
  void theVolumetricFeaturesHaveTheirThirdDerivatives() throws Exception {
    modelOf(
        Feature.all().stream()
            .filter(feature -> feature.isVolumetric() || feature.isIsochoric())
            .toList());
    theTotalHybridFormTakesThePressureFromItsOwnVolume(folder.resolve("model").toString());
  }

  /** Saves a model with a linear term and a neuron on each feature. */
  private Model modelOf(List<Feature> features) {
    Random random = new Random(1);
    ShallowNetwork network = ShallowNetwork.ZERO;
    for (Feature feature : features) {
      Activation activation = Activation.values()[random.nextInt(2)];
      network =
          network
              .plus(0.01, ShallowNetwork.of(feature))
              .plus(
                  0.01,
                  ShallowNetwork.of(
                      new Neuron(
                          activation,
                          Map.of(feature, random.nextDouble()),
                          random.nextGaussian(),
                          1)));
    }
    Model model =
        new LearnedMaterial(ShallowDefinition.of(network, Region.UNKNOWN), Provenance.NONE);
    model.save(folder.resolve("model"), false);
    return model;
  }

  private void compare(Material model, int ndi, int nshr, Deformation f) throws Exception {
    Umat umat = Umat.of(model, ndi, nshr);
    assertThat(umat.call(f)).isEqualTo(Status.OK);
    int n = umat.ntens();
    double[] out = drive(new double[] {ndi, nshr, 0}, f.toArray());
    double[] tangent =
        IntStream.range(0, n * n).mapToDouble(k -> umat.ddsdde(k / n, k % n)).toArray();
    double scale = Vectors.maxAbs(tangent);
    assertThat(Arrays.copyOf(out, 3 + n + n * n))
        .containsExactly(
            Stream.of(
                    DoubleStream.of(1e36, umat.sse(), umat.inDomain() ? 0 : 1),
                    IntStream.range(0, n).mapToDouble(umat::stress),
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
  @MethodSource("models")
  void umatUserGivesWhatJavaGives(String name) throws Exception {
    Material model = Materials.load(Run.model(name));
    compile(Run.model(name), "calculix", "umat_user.f90");
    for (Deformation f : states()) {
      Result result = model.evaluate(f);
      double[] strain =
          Vectors.times(
              0.5,
              Vectors.plus(f.rightCauchyGreen(new double[6]), -1, new double[] {1, 1, 1, 0, 0, 0}));
      DoubleStream stiffness =
          IntStream.range(0, 36)
              .filter(k -> k % 6 <= k / 6)
              .mapToDouble(k -> (result.tangent(k % 6, k / 6) + result.tangent(k / 6, k % 6)) / 2);
      assertThat(drive(strain, f.determinant()))
          .containsExactly(
              Stream.of(
                      DoubleStream.of(-1, result.inDomain() ? 0 : 1),
                      Arrays.stream(result.secondPiolaStress()),
                      stiffness)
                  .flatMapToDouble(part -> part)
                  .toArray(),
              within(1e-10 * Vectors.maxAbs(result.materialTangent())));
    }
    assertThat(drive(new double[6], -1)[0]).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"treloar", "mooney-rivlin/split-pot"})
  void theTotalHybridFormTakesThePressureFromItsOwnVolume(String name) throws Exception {
    Parts parts = Materials.load(Run.model(name)).parts().orElseThrow();
    compile(Run.model(name), "abaqus", "rubber.for");
    Deformation f = Deformation.of(1.3, 0.2, 0, 0.1, 0.9, 0.1, 0, 0, 0.87);
    DoubleFunction<Result> volume =
        j -> parts.volumetric().evaluate(Deformation.ofStretches(j, 1, 1));
    DoubleUnaryOperator bulk =
        j ->
            f.determinant()
                * (volume.apply(j).spatialTangent(new double[36])[1]
                    - volume.apply(j).cauchyStress()[0])
                / j;
    double[] out = drive(new double[] {3, 3, 0.98}, f.toArray());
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

  @ParameterizedTest
  @CsvSource({
    "r.f, false",
    "r.f77, false",
    "r.F66, false",
    "r.for, false",
    "r.f90, true",
    "r.F08, true"
  })
  void theFormFollowsTheFilesName(String name, boolean free) {
    assertThat(
            FortranExport.of(Model.load(Run.model("treloar")), FortranExport.Host.ABAQUS)
                .source(name)
                .contains("&\n"))
        .isEqualTo(free);
  }

  @ParameterizedTest
  @ValueSource(strings = {"export", "report"})
  void theHelpOffersNoLawWhereNoneIsTaken(String command) {
    assertThat(Run.ok(command, "--help").out()).contains("MODEL").doesNotContain("neo-hooke");
  }

  @Test
  void aUsersOwnFileIsNotReplacedByAccident() throws IOException {
    Path own = Files.writeString(folder.resolve("own.f"), "mine");
    assertThat(Run.refused("export", Run.model("treloar"), "--to", "abaqus", "--out", own))
        .contains("--force");
    assertThat(own).hasContent("mine");
  }

  @Test
  void aNameCannotLeaveItsComment() throws Exception {
    Path model = folder.resolve("a\n      stop &\\ @JETS@ " + "x".repeat(90));
    Model.load(Run.model("gent/rivlin-coeff")).save(model, false);
    compile(model, "abaqus", "named.f");
    assertThat(Files.readAllLines(folder.resolve("named.f")))
        .allMatch(line -> line.length() <= 72)
        .filteredOn(line -> line.contains("xxx"))
        .singleElement()
        .asString()
        .startsWith("!");
    assertThat(Run.ok("export", model, "--to", "calculix", "--out", folder.resolve("c.f")).err())
        .contains("not symmetric");
  }
}

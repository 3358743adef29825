package dev.tbnn.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnisotropicTrainingTest {
  private static final Trainer ORTHOTROPIC =
      Trainer.of(Variant.SPLIT_POT).withSymmetry(Symmetry.ORTHOTROPIC);

  private static Curve biaxial(Material law, double first, double second) {
    return new Curve(
            Curve.Mode.BIAXIAL,
            IntStream.rangeClosed(0, 15)
                .mapToObj(i -> new Curve.Point(1 + first * i / 15, 0, 1 + second * i / 15, 0))
                .toList())
        .predictedBy(law);
  }

  private static List<Curve> biaxials(Material law, double strain) {
    return Stream.of(
            new double[] {1, 1},
            new double[] {1, 0.5},
            new double[] {0.5, 1},
            new double[] {1, 0},
            new double[] {0, 1})
        .map(ratio -> biaxial(law, strain * ratio[0], strain * ratio[1]))
        .toList();
  }

  private static Curve test(Material law, Curve.Mode mode, int axes, double angle, double to) {
    Axes turned = Axes.ofTest(axes / 10, axes % 10, angle);
    return Curves.of(law.inAxes(turned), mode, mode.load().rest(), to).inAxes(turned);
  }

  private static List<Curve> biaxialsAndShears(Material law) {
    return Stream.concat(
            biaxials(law, 0.15).stream(),
            Stream.of(12, 13, 21, 23, 31, 32)
                .map(axes -> test(law, Curve.Mode.SIMPLE_SHEAR, axes, 0, 0.4)))
        .toList();
  }

  private static List<DataPoint> tensors(Material law, int count, double reach, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> RandomStates.near(new Deformation(), reach, random))
        .limit(count)
        .map(f -> DataPoint.ofSecondPiola(f, law.evaluate(f).secondPiolaStress()))
        .toList();
  }

  private static List<Path> files(String set) throws IOException {
    try (Stream<Path> files = Files.list(Shared.file("data/anisotropic/" + set))) {
      return files.sorted().toList();
    }
  }

  private static List<double[]> rows(Path file) {
    return Shared.rows(
        "data/anisotropic/" + file.getParent().getFileName() + "/" + file.getFileName());
  }

  @ParameterizedTest
  @CsvSource({
    "heart-sommer, 11, 16",
    "heart-dokos, 3.6, 13",
    "skin-p12ac1, 18.5, 32",
    "mesh, 7, 32",
    "meat-chicken, 6.5, 10.5"
  })
  void measuredTissueIsFittedAndPredicted(String set, double fitted, double leftOut)
      throws IOException {
    List<Curve> curves =
        files(set).stream()
            .map(
                file -> {
                  String name = file.getFileName().toString();
                  return name.startsWith("biaxial")
                      ? new Curve(
                          Curve.Mode.BIAXIAL,
                          rows(file).stream()
                              .map(row -> new Curve.Point(row[0], row[2], row[1], row[3]))
                              .toList())
                      : new Curve(
                          Curve.Mode.SIMPLE_SHEAR,
                          rows(file).stream().map(row -> new Curve.Point(row[0], row[1])).toList(),
                          Axes.ofTest(name.charAt(13) - '0', name.charAt(14) - '0', 0));
                })
            .toList();
    Model model = ORTHOTROPIC.trainOnCurves(curves, Progress.NONE);
    List<LeftOut> errors = LeftOut.of(ORTHOTROPIC, curves, model.moduli());
    assertThat(model.isPolyconvex()).isTrue();
    assertThat(100 * Score.ofCurves(model, curves).rmse()).isLessThan(fitted);
    assertThat(errors).hasSameSizeAs(curves);
    assertThat(100 * LeftOut.pooled(errors, LabTest.of(curves, Symmetry.ORTHOTROPIC), "split-pot"))
        .isLessThan(leftOut);
  }

  @Test
  void aLatticeIsPredictedOnOtherPaths() throws IOException {
    Map<Boolean, List<double[]>> byUse =
        files("lattice-bcc").stream()
            .collect(
                Collectors.partitioningBy(
                    file -> file.getFileName().toString().startsWith("test"),
                    Collectors.flatMapping(file -> rows(file).stream(), Collectors.toList())));
    Model model =
        ORTHOTROPIC
            .withSymmetry(Symmetry.CUBIC)
            .train(
                byUse.get(false).stream()
                    .map(
                        row ->
                            DataPoint.ofFirstPiola(
                                Deformation.of(Arrays.copyOf(row, 9)),
                                Arrays.copyOfRange(row, 9, 18)))
                    .toList(),
                Progress.NONE);
    double[] measured =
        byUse.get(true).stream().flatMapToDouble(row -> Arrays.stream(row, 9, 18)).toArray();
    double[] predicted =
        byUse.get(true).stream()
            .flatMapToDouble(
                row ->
                    Arrays.stream(
                        model
                            .evaluate(Deformation.of(Arrays.copyOf(row, 9)))
                            .firstPiolaStress(new double[9])))
            .toArray();
    assertThat(
            Math.sqrt(
                Vectors.squaredNorm(Vectors.plus(predicted, -1, measured))
                    / Vectors.squaredNorm(measured)))
        .isLessThan(0.067);
    assertThat(model.isPolyconvex()).isTrue();
    assertThat(MaterialChecker.consistency(model)).allMatch(Finding::passed);
  }

  @ParameterizedTest
  @CsvSource({"30, 0", "30, 0.1", "55, 0.2"})
  void theAngleOfTwoFibreFamiliesIsFound(int angle, double kappa) {
    Material law =
        Materials.load(
            "gasser-ogden-holzapfel:c10=0.05,k1=1,k2=5,kappa=" + kappa + ",angle=" + angle);
    List<Curve> curves = biaxialsAndShears(law);
    Model model = ORTHOTROPIC.trainOnCurves(curves, Progress.NONE);
    assertThat(
            Integer.parseInt(
                model
                    .training()
                    .get("fibres")
                    .toString()
                    .replaceFirst("\\+/-(\\d+) degrees from axis 1 towards axis 2.*", "$1")))
        .isCloseTo(angle, within(5));
    assertThat(model.training()).doesNotContainKey("undetermined");
    assertThat(Score.ofCurves(model, curves).rmse()).isLessThan(0.03);
    assertThat(
            Score.ofCurves(
                    ClassicalFit.ofCurves(curves, law.moduli(), Symmetry.ORTHOTROPIC)
                        .get(1)
                        .material(),
                    curves)
                .rmse())
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gasser-ogden-holzapfel:c10=0.05,k1=1,k2=5,kappa=0",
        "gasser-ogden-holzapfel:c10=0.1,k1=2,k2=3,kappa=0.15",
        "holzapfel-ogden:a=1,b=2,af=5,bf=3"
      })
  void aTransverseLawIsPredictedOffItsAxes(String name) {
    Material law = Materials.load(name);
    List<Curve> curves =
        Stream.concat(
                biaxials(law, 0.15).stream(),
                Stream.of(
                    test(law, Curve.Mode.UNIAXIAL, 12, 0, 1.2),
                    test(law, Curve.Mode.UNIAXIAL, 21, 0, 1.2),
                    test(law, Curve.Mode.SIMPLE_SHEAR, 12, 0, 0.4),
                    test(law, Curve.Mode.SIMPLE_SHEAR, 21, 0, 0.4)))
            .toList();
    Model model =
        ORTHOTROPIC.withSymmetry(Symmetry.TRANSVERSE).trainOnCurves(curves, Progress.NONE);
    assertThat(model.symmetry()).isEqualTo(Symmetry.TRANSVERSE);
    assertThat(MaterialChecker.consistency(model)).allMatch(Finding::passed);
    for (double angle : new double[] {20, 45}) {
      assertThat(
              Score.ofCurves(model, List.of(test(law, Curve.Mode.UNIAXIAL, 12, angle, 1.2))).rmse())
          .isLessThan(0.05);
    }
  }

  /** The free faces of these tests shear, and contract unequally. */
  @Test
  void tensionTestsAloneAreFittedAtTheirOwnStates() {
    Material law = Materials.load("gasser-ogden-holzapfel:c10=0.1,k1=1,k2=3,kappa=0.1,angle=35");
    List<Curve> curves =
        DoubleStream.of(0, 30, 60, 90)
            .mapToObj(angle -> test(law, Curve.Mode.UNIAXIAL, 12, angle, 1.25))
            .toList();
    assertThat(Score.ofCurves(ORTHOTROPIC.trainOnCurves(curves, Progress.NONE), curves).rmse())
        .isLessThan(0.03);
  }

  @Test
  void isotropicDataGiveAnIsotropicModel() {
    Material law = Materials.load("ogden");
    Model model = ORTHOTROPIC.trainOnCurves(biaxialsAndShears(law), Progress.NONE);
    assertThat(model.symmetry()).isEqualTo(Symmetry.ISOTROPIC);
    assertThat(model.training().get("undetermined").toString()).contains("no anisotropy");
    assertThat(ORTHOTROPIC.train(tensors(law, 40, 0.15, 1), Progress.NONE).symmetry())
        .isEqualTo(Symmetry.ISOTROPIC);
  }

  @Test
  void whatTheTestsLeaveOpenIsSaidAndLiesOutsideTheRegion() {
    Model model =
        ORTHOTROPIC.trainOnCurves(
            biaxials(Materials.load("gasser-ogden-holzapfel"), 0.15), Progress.NONE);
    assertThat(model.training().get("undetermined").toString())
        .contains("planes 12, 13 and 23", "angle", "axis 3");
    assertThat(model.training()).doesNotContainKey("fibres");
    assertThat(Curves.covers(model, Load.EQUIBIAXIAL, 1.14)).isTrue();
    assertThat(Curves.covers(model, Load.SIMPLE_SHEAR, 0.1)).isFalse();
    assertThat(Curves.covers(model.inAxes(Axes.ofTest(1, 3, 0)), Load.EQUIBIAXIAL, 1.1)).isFalse();
  }

  /** The pressure dwarfs the deviator here, and must not decide the fit. */
  @Test
  void aNearlyIncompressibleTissueIsLearnedFromTensors() {
    Material law =
        Materials.load("gasser-ogden-holzapfel:c10=0.5,k1=2,k2=2,kappa=0.1,angle=30,d=0.01");
    Score score =
        Score.of(
            ORTHOTROPIC.withSize(8, 1).train(tensors(law, 100, 0.15, 1), Progress.NONE),
            tensors(law, 200, 0.13, 2));
    assertThat(score.rmse()).isLessThan(0.02);
    assertThat(score.deviatoricRmse()).isLessThan(0.1);
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    List<Curve> curves = biaxials(Materials.load("gasser-ogden-holzapfel"), 0.1);
    assertThatThrownBy(() -> ORTHOTROPIC.withPoisson(0.2).trainOnCurves(curves, Progress.NONE))
        .hasMessageContaining("tensor data");
    assertThatThrownBy(
            () ->
                Trainer.of(Variant.RIVLIN_POT)
                    .withSymmetry(Symmetry.CUBIC)
                    .trainOnCurves(curves, Progress.NONE))
        .hasMessageContaining("isotropic");
  }
}

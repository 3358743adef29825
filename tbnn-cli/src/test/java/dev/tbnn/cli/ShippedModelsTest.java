package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Response;
import dev.tbnn.api.Result;
import dev.tbnn.api.Umat;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.fe.CubeSpecimen;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.internal.store.ModelReader;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedModelsTest {
  static Stream<String> models() {
    return Stream.concat(
        Stream.of("treloar", "brain-cortex", "shoe-foam", "myocardium"),
        Stream.of("mooney-rivlin", "carroll", "gent")
            .flatMap(law -> Stream.of(Variant.values()).map(variant -> law + "/" + variant.id())));
  }

  @ParameterizedTest
  @MethodSource("models")
  void isConsistentOnBothKernels(String name) {
    LearnedMaterial model = ModelReader.read(Run.model(name));
    assertThat(MaterialChecker.consistency(model)).allMatch(Finding::passed);
    Material plain = new LearnedMaterial(model.definition(), Provenance.NONE).withPlainKernel();
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Deformation f = RandomStates.near(new Deformation(), i * 0.004, random);
      Result expected = plain.evaluate(f);
      double tolerance = 1e-12 * Vectors.maxAbs(expected.materialTangent());
      assertThat(model.evaluate(f).secondPiolaStress())
          .containsExactly(expected.secondPiolaStress(), within(tolerance));
      assertThat(model.evaluate(f).materialTangent())
          .containsExactly(expected.materialTangent(), within(tolerance));
    }
  }

  /** The limit that the manual states. */
  @ParameterizedTest
  @MethodSource("models")
  void nearRestTheEnergyHasItsAbsoluteAccuracyAndTheStressItsDigits(String name) {
    Material model = Materials.load(Run.model(name));
    Moduli moduli =
        new Moduli(model.evaluate(new Deformation()).tangent(3, 3), model.moduli().bulk());
    for (double shear = 1e-7; model.hasEnergy() && shear > 1e-10; shear /= 3) {
      Result result = model.evaluate(new Deformation().set(0, 1, shear));
      assertThat(result.energy())
          .isCloseTo(moduli.shear() * shear * shear / 2, within(1e-13 * moduli.bulk()));
      assertThat(result.stress(3)).isCloseTo(moduli.shear() * shear, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theMeshGivesTheMaterialPointsStressOrSaysWhereItStops(String name) {
    Material model = Materials.load(Run.model(name));
    for (Load load : List.of(Load.PAPER_INTERPOLATION, Load.PAPER_EXTRAPOLATION)) {
      PathResult result = LoadPath.of(load).run(() -> new CubeSpecimen(model, load));
      assertThat(result.points().size() == 21).isEqualTo(result.complete());
      assertThat(result.failures()).allMatch(message -> message.contains("stops at gamma"));
      for (PathPoint point : result.points()) {
        double[] expected = model.evaluate(load.deformation(point.load())).secondPiolaStress();
        double scale = Math.max(Vectors.maxAbs(expected), 1e-3 * Math.abs(model.moduli().bulk()));
        assertThat(point.stress()).containsExactly(expected, within(1e-8 * scale));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mooney-rivlin, UNIAXIAL",
    "mooney-rivlin, EQUIBIAXIAL",
    "gent, UNIAXIAL",
    "gent, EQUIBIAXIAL"
  })
  void rivlinPotFollowsItsLawInFewIterations(String law, Load load) {
    Material model = Materials.load(Run.model(law + "/rivlin-pot"));
    LoadPath path = new LoadPath(load, 0.9, 1.2, 6);
    List<PathPoint> learned = path.run(() -> new CubeSpecimen(model, load)).points();
    double[] exact =
        path.run(Materials.load(law)).points().stream()
            .mapToDouble(PathPoint::nominalStress)
            .toArray();
    assertThat(learned.stream().mapToDouble(PathPoint::nominalStress).toArray())
        .containsExactly(exact, within(0.01 * Vectors.maxAbs(exact)));
    assertThat(learned).allMatch(point -> point.iterations() <= 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gent/rivlin-pot",
        "gent/split-pot",
        "shoe-foam",
        "brain-cortex",
        "myocardium",
        "gent/crisc-pot",
        "gent/rivlin-coeff"
      })
  void allocatesNothing(String name) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Evaluator evaluator = Materials.load(Run.model(name)).newEvaluator();
    Response response = new Response();
    Deformation f = RandomStates.near(new Deformation(), 0.2, new Random(1));
    Umat umat = Umat.of(Materials.load(Run.model(name)));
    Batch batch = new Batch(100, Batch.Measure.JAUMANN);
    Arrays.setAll(batch.deformationGradients(), k -> f.get(k % 9 / 3, k % 3));
    long bytes = -1;
    // Vectors are objects until the JIT has compiled the kernel.
    for (int round = 0; round < 1000 && bytes != 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 2000; i++) {
        evaluator.evaluate(f, response);
        umat.call(f);
      }
      for (int i = 0; i < 20; i++) {
        evaluator.evaluate(batch);
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }
}

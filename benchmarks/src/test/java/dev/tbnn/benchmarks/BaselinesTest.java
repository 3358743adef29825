package dev.tbnn.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.internal.store.ModelReader;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that we are timed against are independent checks as well. */
class BaselinesTest {
  private final Batch batch = States.batch();

  @ParameterizedTest
  @ValueSource(strings = {"rivlin-pot", "rivlin-coeff"})
  void sameDiffConfirmsTheTangent(String variant) {
    LearnedMaterial model =
        ModelReader.read(Path.of(System.getProperty("tbnn.root"), "models", "gent", variant));
    System.arraycopy(new Deformation().toArray(), 0, batch.deformationGradients(), 0, 9);
    assertThat(model.newEvaluator().evaluate(batch)).isZero();
    SameDiffTangent graph = new SameDiffTangent((DeepDefinition) model.definition());
    assertThat(Vectors.maxDifference(graph.tangents(graph.feed(batch)), batch.tangents()))
        .isLessThan(1e-9);
  }

  /**
   * Only the correction at rest, which is linear in I₃ and so absent from D11, sets the two apart.
   */
  @Test
  void theJetsAreTheSameNetwork() {
    LearnedMaterial model =
        ModelReader.read(Path.of(System.getProperty("tbnn.root"), "models", "gent", "rivlin-pot"));
    Deformation f = Deformation.ofStretches(1.1, 0.9, 1.05);
    assertThat(
            Laws.of("jets", new JetPotential((DeepDefinition) model.definition()))
                .evaluate(f)
                .tangent(0, 0))
        .isCloseTo(model.evaluate(f).tangent(0, 0), within(1e-9));
  }

  @Test
  void theLawByHandIsMooneyRivlin() {
    Batch hand = States.batch();
    IntStream.range(0, hand.size())
        .forEach(point -> MooneyRivlinBenchmark.evaluate(0.92, 2.37, 20.002, hand, point));
    assertThat(Materials.load("mooney-rivlin").newEvaluator().evaluate(batch)).isZero();
    assertThat(Vectors.maxDifference(hand.energies(), batch.energies())).isLessThan(1e-11);
    assertThat(Vectors.maxDifference(hand.stresses(), batch.stresses())).isLessThan(1e-11);
    assertThat(Vectors.maxDifference(hand.tangents(), batch.tangents())).isLessThan(1e-10);
  }

  @Test
  void theLawWithFibresByHandIsThatOfGasserOgdenAndHolzapfel() {
    Batch hand = States.batch();
    FibreLawBenchmark law = new FibreLawBenchmark();
    IntStream.range(0, hand.size()).forEach(point -> law.evaluate(hand, point));
    assertThat(Materials.load(FibreLawBenchmark.LAW).newEvaluator().evaluate(batch)).isZero();
    double tolerance = 1e-13 * Vectors.maxAbs(batch.tangents());
    assertThat(Vectors.maxDifference(hand.energies(), batch.energies())).isLessThan(tolerance);
    assertThat(Vectors.maxDifference(hand.stresses(), batch.stresses())).isLessThan(tolerance);
    assertThat(Vectors.maxDifference(hand.tangents(), batch.tangents())).isLessThan(tolerance);
  }
}

package dev.tbnn.model.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.internal.RandomModels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
  @Test
  void theVectorSoftplusIsGoodToTheLastDigits() {
    assertThat(KernelChoice.BEST.name()).isEqualTo("vector");
    Random random = new Random(1);
    double[] z = new double[4096];
    Arrays.setAll(z, i -> random.nextGaussian() * Math.pow(10, i % 6 - 3));
    System.arraycopy(new double[] {0, 800, -800, 1e300, -1e300, 0.8813735870}, 0, z, 0, 6);
    double[][] actual = new double[2][z.length];
    double[][] expected = new double[2][z.length];
    KernelChoice.BEST.softplus(z, z.length, actual[0], actual[1]);
    KernelChoice.PLAIN.softplus(z, z.length, expected[0], expected[1]);
    for (int i = 0; i < 2 * z.length; i++) {
      double exact = expected[i % 2][i / 2];
      assertThat(actual[i % 2][i / 2]).isCloseTo(exact, within(1e-15 * exact + 1e-250));
    }
  }

  /** The width of a vector is fixed when a JVM starts, so each gets its own. */
  @ParameterizedTest
  @CsvSource({
    "--add-modules=jdk.incubator.vector, 16, vector",
    "--add-modules=jdk.incubator.vector, 32, vector",
    "--add-modules=jdk.incubator.vector, 64, vector",
    "-Dwithout.the.module, 64, plain"
  })
  void theKernelsAgreeAtEveryVectorWidth(String flag, int bytes, String kernel) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                flag,
                "-XX:MaxVectorSize=" + bytes,
                "-cp",
                System.getProperty("java.class.path"),
                Comparison.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("agrees: " + kernel);
  }

  /** Runs in the JVM under test. */
  static final class Comparison {
    public static void main(String[] arguments) {
      Random random = new Random(2);
      for (Variant variant : Variant.values()) {
        for (int width : new int[] {3, 16, 21, 30}) {
          Definition definition = RandomModels.definition(variant, width, 3, width);
          Deformation f = RandomStates.near(new Deformation(), 0.2, random);
          Result best = new LearnedMaterial(definition, Provenance.NONE).evaluate(f);
          Result plain =
              new LearnedMaterial(definition, Provenance.NONE).withPlainKernel().evaluate(f);
          double tolerance = 1e-12 * Vectors.maxAbs(plain.materialTangent());
          assertThat(best.secondPiolaStress())
              .containsExactly(plain.secondPiolaStress(), within(tolerance));
          assertThat(best.materialTangent())
              .containsExactly(plain.materialTangent(), within(tolerance));
          compareBatches(definition, random);
        }
      }
      for (List<Integer> sizes :
          List.of(
              List.of(3, 1, 1),
              List.of(3, 33, 1),
              List.of(3, Layout.MAX_WIDTH, Layout.MAX_WIDTH - 1, 1),
              List.of(3, 11, 57, 15, 1),
              List.of(3, 40, 16, 10, 1),
              List.of(3, 5, 48, 8, 2, 1))) {
        DeepDefinition definition =
            RandomModels.definition(Variant.RIVLIN_POT, new Layout(sizes), random);
        compareWithTheTextbook(definition, KernelChoice.BEST);
        compareWithTheTextbook(definition, KernelChoice.PLAIN);
        compareBatches(definition, random);
      }
      System.out.println("agrees: " + KernelChoice.BEST.name());
    }

    /** The value, and central differences of it, for a single point. */
    private static void compareWithTheTextbook(DeepDefinition definition, ArrayMath math) {
      Kernel kernel =
          new Kernel(
              new TiledNetwork(definition.layout(), definition.parameters(), math, false),
              definition.scaling());
      kernel.set(3.2, 1.1, 0.4);
      kernel.forward();
      kernel.backward(new double[] {1});
      double h = 1e-4;
      double middle = RandomModels.outputs(definition, 3.2, 1.1, 0.4)[0];
      assertThat(kernel.value(0)).isCloseTo(middle, within(1e-13));
      for (int i = 0; i < 3; i++) {
        double[] x = {3.2, 1.1, 0.4};
        x[i] += h;
        double above = RandomModels.outputs(definition, x)[0];
        x[i] -= 2 * h;
        double below = RandomModels.outputs(definition, x)[0];
        assertThat(kernel.derivative(0, i)).isCloseTo((above - below) / (2 * h), within(1e-7));
        assertThat(kernel.secondDerivative(i))
            .isCloseTo((above - 2 * middle + below) / (h * h), within(1e-5));
      }
    }

    /** Over a whole block and a part of one, with states that fail among the good ones. */
    private static void compareBatches(Definition definition, Random random) {
      Batch batch = new Batch(75);
      Evaluator plain =
          new LearnedMaterial(definition, Provenance.NONE).withPlainKernel().newEvaluator();
      List<Deformation> states =
          new ArrayList<>(
              List.of(
                  new Deformation(),
                  Deformation.ofStretches(-1, 1, 1),
                  Deformation.ofStretches(Double.NaN, 1, 1),
                  Deformation.ofStretches(1e6, 1, 1)));
      while (states.size() < batch.size()) {
        states.add(RandomStates.near(new Deformation(), 0.3, random));
      }
      for (int p = 0; p < batch.size(); p++) {
        System.arraycopy(states.get(p).toArray(), 0, batch.deformationGradients(), 9 * p, 9);
      }
      LearnedMaterial best = new LearnedMaterial(definition, Provenance.NONE);
      for (Material model : List.of(best, best.withPlainKernel())) {
        assertThat(model.newEvaluator().evaluate(batch)).isEqualTo(3);
        for (int p = 0; p < batch.size(); p++) {
          Result single = plain.evaluate(states.get(p));
          assertThat(batch.status(p)).isEqualTo(single.status());
          assertThat(batch.inDomain(p)).isEqualTo(single.inDomain());
          if (single.status() == Status.OK) {
            double tolerance = 1e-12 * Vectors.maxAbs(single.materialTangent());
            assertThat(batch.energies()[p])
                .isCloseTo(
                    definition.variant().isPotential() ? single.energy() : 0, within(tolerance));
            assertThat(Arrays.copyOfRange(batch.stresses(), 6 * p, 6 * p + 6))
                .containsExactly(single.secondPiolaStress(), within(tolerance));
            assertThat(Arrays.copyOfRange(batch.tangents(), 36 * p, 36 * p + 36))
                .containsExactly(single.materialTangent(), within(tolerance));
          }
        }
      }
    }
  }
}

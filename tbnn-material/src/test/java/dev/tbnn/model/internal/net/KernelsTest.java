package dev.tbnn.model.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Result;
import dev.tbnn.api.internal.Tensors;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.RandomModels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
  @Test
  void theVectorSoftplusIsGoodToTheLastDigits() {
    assertThat(ArrayMath.best().name()).isEqualTo("vector");
    Random random = new Random(1);
    double[] z = new double[4096];
    Arrays.setAll(z, i -> random.nextGaussian() * Math.pow(10, i % 6 - 3));
    System.arraycopy(new double[] {0, 800, -800, 1e300, -1e300, 0.8813735870}, 0, z, 0, 6);
    double[][] actual = new double[2][z.length];
    double[][] expected = new double[2][z.length];
    ArrayMath.best().softplus(z, z.length, actual[0], actual[1]);
    ArrayMath.plain().softplus(z, z.length, expected[0], expected[1]);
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
      for (Variant variant : EnumSet.complementOf(EnumSet.of(Variant.SPLIT_POT))) {
        for (int width : new int[] {3, 16, 21, 30}) {
          Definition definition = RandomModels.definition(variant, width, 3, width);
          Deformation f = Tensors.near(new Deformation(), 0.2, random);
          Result best = new LearnedMaterial(definition, Provenance.NONE).evaluate(f);
          Result plain =
              new LearnedMaterial(definition, Provenance.NONE, ArrayMath.plain()).evaluate(f);
          double tolerance = 1e-12 * Vectors.maxAbs(plain.materialTangent());
          assertThat(best.secondPiolaStress())
              .containsExactly(plain.secondPiolaStress(), within(tolerance));
          assertThat(best.materialTangent())
              .containsExactly(plain.materialTangent(), within(tolerance));
        }
      }
      System.out.println("agrees: " + ArrayMath.best().name());
    }
  }
}

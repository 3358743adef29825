package dev.tbnn.training.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoiseTest {
  private static final double[][] ROWS = {{1, -1, 0}, {0.6, 0.6, -1.2}, {0.5, 0.5, 0.5}};

  /** Random states with errors from one source, and a little in every component. */
  private static List<Noise.Sample> samples(ErrorSource source, double size, long seed) {
    Random random = new Random(seed);
    List<Noise.Sample> samples = new ArrayList<>();
    for (int p = 0; p < 2000; p++) {
      double[] c = random.doubles(3, 0.5, 2).toArray();
      double[] coefficients = random.doubles(3, -2, 2).toArray();
      double[] residuals = new double[3];
      Arrays.setAll(residuals, i -> 0.05 * size * random.nextGaussian());
      for (double[] error : source.errors(c, coefficients, ROWS)) {
        residuals = Vectors.plus(residuals, size * random.nextGaussian(), error);
      }
      samples.add(
          new Noise.Sample(
              residuals,
              Stream.of(ErrorSource.values()).map(s -> s.errors(c, coefficients, ROWS)).toList()));
    }
    return samples;
  }

  @ParameterizedTest
  @EnumSource(ErrorSource.class)
  void newErrorsComeOutIndependentAndOfSizeOne(ErrorSource source) {
    Noise noise = new Noise(samples(source, 0.2, 1));
    List<double[]> white =
        samples(source, 0.2, 2).stream()
            .map(sample -> Vectors.times(noise.whitening(sample), sample.residuals()))
            .toList();
    for (int k = 0; k < 9; k++) {
      int i = k / 3;
      int j = k % 3;
      assertThat(white.stream().mapToDouble(r -> r[i] * r[j]).average().orElseThrow())
          .isCloseTo(i == j ? 1 : 0, within(0.15));
    }
  }

  @Test
  void exactDataAreWeighedEvenly() {
    List<Noise.Sample> exact = samples(ErrorSource.SHEAR, 0, 1);
    double[][] whitening = new Noise(exact).whitening(exact.get(0));
    double gain = whitening[0][0];
    assertThat(gain).isPositive().isFinite();
    for (int k = 0; k < 9; k++) {
      assertThat(whitening[k / 3][k % 3]).isCloseTo(k % 4 == 0 ? gain : 0, within(1e-9));
    }
  }
}

package dev.tbnn.training.internal.split;

import dev.tbnn.api.internal.Vectors;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the first points of tensor data say about split-pot, as measured or freed of the noise's
 * pattern.
 */
final class TensorObservations {
  /** The noise is estimated on so many points. */
  private static final int NOISE_POINTS = 300;

  private final List<double[]> states;
  private final Weighting weighting;
  private final int rows;
  private final List<Observation> measured = new ArrayList<>();
  private final List<Observation> slopes = new ArrayList<>();

  /**
   * Observes {@code count} points.
   *
   * @param rows the observations of a point: two deviatoric ones, and the pressure if there are
   *     three
   */
  TensorObservations(PrincipalData data, int count, int rows) {
    this.rows = rows;
    states = data.squares().subList(0, count);
    weighting = Weighting.balanced(data);
    SplitFeatures features = new SplitFeatures();
    for (int p = 0; p < count; p++) {
      double[] c = states.get(p);
      for (double[] row : Arrays.copyOf(weighting.rows(c), rows)) {
        measured.add(
            Observation.of(
                features,
                c,
                new double[] {row[0] / c[0], row[1] / c[1], row[2] / c[2]},
                Vectors.dot(row, data.stresses().get(p))));
      }
      slopes.addAll(Observation.slopes(features, c));
    }
  }

  List<Observation> measured() {
    return measured;
  }

  /**
   * Combinations whose errors are independent and of one size, by the noise around a fit. Together
   * they are as large as the measured ones.
   */
  List<Observation> whitened(SplitFit fit) {
    List<Noise.Sample> samples = samples(fit);
    Noise noise = new Noise(samples.subList(0, Math.min(samples.size(), NOISE_POINTS)));
    List<double[][]> whitenings = samples.stream().map(noise::whitening).toList();
    double logGain =
        whitenings.stream()
            .flatMapToDouble(w -> IntStream.range(0, rows).mapToDouble(i -> Math.log(w[i][i])))
            .average()
            .orElse(0);
    List<Observation> whitened = new ArrayList<>();
    for (int p = 0; p < samples.size(); p++) {
      for (double[] row : whitenings.get(p)) {
        whitened.add(
            Observation.sum(
                measured.subList(rows * p, rows * (p + 1)),
                Vectors.times(Math.exp(-logGain), row)));
      }
    }
    return whitened;
  }

  private List<Noise.Sample> samples(SplitFit fit) {
    double[] residuals = fit.residuals(measured);
    double[] g = fit.residuals(slopes);
    List<Noise.Sample> samples = new ArrayList<>();
    for (int p = 0; p < states.size(); p++) {
      double[] c = states.get(p);
      // S = 2 (Ψ₁ + I₁ Ψ₂) I − 2 Ψ₂ C + 2 I₃ Ψ₃ C⁻¹.
      double[] coefficients = {
        2 * (g[3 * p] + (c[0] + c[1] + c[2]) * g[3 * p + 1]),
        -2 * g[3 * p + 1],
        2 * c[0] * c[1] * c[2] * g[3 * p + 2]
      };
      samples.add(
          new Noise.Sample(
              Arrays.copyOfRange(residuals, rows * p, rows * (p + 1)),
              Stream.of(ErrorSource.values())
                  .map(source -> source.errors(c, coefficients, weighting.rows(c)))
                  .toList()));
    }
    return samples;
  }
}

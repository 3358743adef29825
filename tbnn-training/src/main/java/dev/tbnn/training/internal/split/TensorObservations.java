package dev.tbnn.training.internal.split;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Kernels;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.fit.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tensor data as observations for the regression: as measured, or whitened by their noise. */
final class TensorObservations {
  /** The noise is estimated on so many points. */
  private static final int NOISE_POINTS = 300;

  private final List<double[]> states;
  private final Weighting weighting;
  private final int rows;
  private final List<Observation> measured = new ArrayList<>();

  /** A point gives two deviatoric observations, and its pressure if the data are compressible. */
  TensorObservations(PrincipalData data, int count, boolean compressible) {
    rows = compressible ? 3 : 2;
    states = data.squares().subList(0, count);
    weighting = Weighting.balanced(data);
    List<double[]> strains = data.strains();
    for (int p = 0; p < count; p++) {
      double[] c = states.get(p);
      for (double[] row : Arrays.copyOf(weighting.rows(c), rows)) {
        measured.add(
            new Observation(
                strains.get(p),
                new double[] {row[0] / c[0], row[1] / c[1], row[2] / c[2]},
                Vectors.dot(row, data.stresses().get(p))));
      }
    }
  }

  /** The observations of a point. */
  int rows() {
    return rows;
  }

  List<Observation> measured() {
    return measured;
  }

  /**
   * Combinations whose errors are independent and of one size, by the noise around a fit. Together
   * they are as large as the measured ones.
   */
  List<Observation> whitened(ShallowNetwork fit) {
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

  private List<Noise.Sample> samples(ShallowNetwork fit) {
    double[] residuals =
        Vectors.plus(
            new Predictions(measured).of(fit),
            -1,
            measured.stream().mapToDouble(Observation::target).toArray());
    UnaryOperator<double[]> coefficientsAt = Kernels.coefficients(fit);
    List<Noise.Sample> samples = new ArrayList<>();
    for (int p = 0; p < states.size(); p++) {
      double[] c = states.get(p);
      double[] coefficients = coefficientsAt.apply(c);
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

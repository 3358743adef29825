package dev.tbnn.training.internal.split;

import dev.tbnn.api.Moduli;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.ShallowNetwork;
import dev.tbnn.training.internal.fit.PrincipalData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits tensor data along a few paths as it would the same tests given as curves. */
final class PathFit implements TensorFit {
  private final List<double[]> strains;
  private final List<double[]> stresses = new ArrayList<>();
  private final boolean compressible;
  private final int mostNeurons;

  PathFit(PrincipalData data, boolean compressible, int mostNeurons) {
    this.compressible = compressible;
    this.mostNeurons = mostNeurons;
    strains = data.strains();
    for (int p = 0; p < data.size(); p++) {
      double[] c = data.squares().get(p);
      double[] s = data.stresses().get(p);
      stresses.add(new double[] {c[0] * s[0], c[1] * s[1], c[2] * s[2]});
    }
  }

  @Override
  public ShallowNetwork onFirst(int points) {
    if (compressible && secantModuli().poisson() < Moduli.FOAM_BELOW) {
      return PathRegression.ofShapeAndVolume(
              observe(points, this::nominalStresses), List.of(), mostNeurons, true)
          .energy();
    }
    ShallowNetwork volume =
        compressible
            ? PathRegression.ofVolume(
                    observe(points, p -> new double[][] {{1, 1, 1}}), mostNeurons / 4)
                .energy()
            : ShallowNetwork.ZERO;
    return PathRegression.ofShape(
            observe(points, this::nominalDeviator), mostNeurons - volume.neurons().size())
        .energy()
        .plus(1, volume);
  }

  private List<Observation> observe(int points, IntFunction<double[][]> rows) {
    return IntStream.range(0, points)
        .boxed()
        .flatMap(
            p ->
                Stream.of(rows.apply(p))
                    .map(
                        row ->
                            new Observation(
                                strains.get(p), row, Vectors.dot(row, stresses.get(p)))))
        .toList();
  }

  private double[][] nominalStresses(int point) {
    double[] e = strains.get(point);
    return new double[][] {
      {Math.exp(-e[0]), 0, 0}, {0, Math.exp(-e[1]), 0}, {0, 0, Math.exp(-e[2])}
    };
  }

  /** The differences of the stresses, over the stretch of the axis with the largest stress. */
  private double[][] nominalDeviator(int point) {
    double[] tau = stresses.get(point);
    int loaded =
        IntStream.range(0, 3)
            .boxed()
            .max(Comparator.comparingDouble(a -> Math.abs(tau[a])))
            .orElseThrow();
    double w = Math.exp(-strains.get(point)[loaded]);
    return new double[][] {{w, -w, 0}, {0, w, -w}, {-w, 0, w}};
  }

  /** Those of the linear law in logarithmic strain that has the size of the data. */
  private Moduli secantModuli() {
    double[] stress = sizes(stresses);
    double[] strain = sizes(strains);
    return new Moduli(stress[0] / (2 * strain[0]), stress[1] / (3 * strain[1]));
  }

  /** The norms of the deviatoric and of the spherical parts. */
  private static double[] sizes(List<double[]> tensors) {
    return new double[] {
      Math.sqrt(
          tensors.stream()
              .mapToDouble(t -> Vectors.squaredNorm(Tensors.makeDeviatoric(t.clone())))
              .sum()),
      Math.sqrt(tensors.stream().mapToDouble(t -> Math.pow(t[0] + t[1] + t[2], 2)).sum())
    };
  }
}

package dev.tbnn.training.study;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.path.Load;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.coefficients.Extraction;
import dev.tbnn.training.coefficients.TensorBasis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Coefficients and stresses along one of the paper's paths.
 *
 * @param values for each load: three coefficients, then S11, S22 and S12
 */
public record PathCurves(double[] values) {
  /** The paper's two paths. */
  public static final List<Load> LOADS =
      List.of(Load.PAPER_INTERPOLATION, Load.PAPER_EXTRAPOLATION);

  private static final int POINTS = 41;
  static final int SIZE = 6 * POINTS;

  /** The values of γ. */
  public static double[] loads(Load load) {
    double start = load.defaultStart(load.defaultEnd());
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> start + (load.defaultEnd() - start) * i / (POINTS - 1))
        .toArray();
  }

  /** What the reduced system extracts from a law's stress. */
  public static PathCurves extracted(Material law, TensorBasis basis, Load load) {
    return along(law, basis, load, 0);
  }

  /**
   * A network's own coefficients. They are continuous, so a state with its stretches moved a little
   * apart shows them.
   */
  static PathCurves learned(Material model, TensorBasis basis, Load load) {
    return along(model, basis, load, 1e-4);
  }

  private static PathCurves along(Material material, TensorBasis basis, Load load, double gap) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (double gamma : loads(load)) {
      Deformation f = load.deformation(gamma);
      Result result = material.evaluate(f);
      f.set(0, 0, f.get(0, 0) + 3 * gap).set(1, 1, 1 + gap).set(2, 2, 1 - gap);
      Arrays.stream(
              Extraction.of(basis)
                  .coefficients(
                      DataPoint.ofSecondPiola(f, material.evaluate(f).secondPiolaStress())))
          .forEach(values);
      values.add(result.stress(0)).add(result.stress(1)).add(result.stress(3));
    }
    return new PathCurves(values.build().toArray());
  }

  /** One of the six curves. */
  public double[] curve(int index) {
    return IntStream.range(0, POINTS).mapToDouble(i -> values[6 * i + index]).toArray();
  }
}

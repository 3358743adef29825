package dev.tbnn.training.internal.fit;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.DataPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Data in the eigenvectors of C, with the stresses scaled to unit size. An isotropic material can
 * fit only these three components of each stress.
 *
 * @param squares the eigenvalues of C, for each point
 * @param stresses the principal components of S over {@code stressScale}, for each point
 * @param stressScale the root mean square of the stresses
 */
public record PrincipalData(List<double[]> squares, List<double[]> stresses, double stressScale) {
  /**
   * Scaled stresses are rounded to multiples of this. Training amplifies a difference in the last
   * digit into another model, and the same data in pascals must give the same model.
   */
  private static final double GRAIN = 0x1p-28;

  public static PrincipalData of(List<DataPoint> data) {
    List<double[]> squares = new ArrayList<>();
    List<double[]> stresses = new ArrayList<>();
    Spectrum spectrum = new Spectrum();
    double sum = 0;
    for (DataPoint point : data) {
      spectrum.of(point.rightCauchyGreen());
      double[] stress = new double[3];
      Arrays.setAll(stress, a -> spectrum.project(point.stress(), a, a));
      squares.add(new double[] {spectrum.value(0), spectrum.value(1), spectrum.value(2)});
      stresses.add(stress);
      sum += Vectors.squaredNorm(stress);
    }
    double scale = Math.sqrt(sum / (3.0 * data.size()));
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new BadInputException("The stresses are all zero, or too large to square.");
    }
    for (double[] stress : stresses) {
      Arrays.setAll(stress, a -> GRAIN * Math.rint(stress[a] / scale / GRAIN));
    }
    return new PrincipalData(squares, stresses, scale);
  }

  public int size() {
    return squares.size();
  }

  /** A point as a diagonal F. */
  public Deformation state(int point) {
    double[] c = squares.get(point);
    return Deformation.ofStretches(Math.sqrt(c[0]), Math.sqrt(c[1]), Math.sqrt(c[2]));
  }

  /** The principal logarithmic strains of each point. */
  public List<double[]> strains() {
    return squares.stream()
        .map(c -> new double[] {Math.log(c[0]) / 2, Math.log(c[1]) / 2, Math.log(c[2]) / 2})
        .toList();
  }
}

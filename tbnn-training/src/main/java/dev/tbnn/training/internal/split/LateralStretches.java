package dev.tbnn.training.internal.split;

import dev.tbnn.api.Material;
import dev.tbnn.training.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** What measured lateral stretches say of a material's compressibility. */
final class LateralStretches {
  private LateralStretches() {}

  /**
   * The measured change of volume over a material's, by least squares. It is empty if scatter makes
   * up most of the measured change.
   */
  static OptionalDouble volumeChangeOver(Material material, List<Curve> curves) {
    double product = 0;
    double predictedSquare = 0;
    double measuredSquare = 0;
    for (Curve curve : curves.stream().filter(Curve::hasLateralStretch).toList()) {
      List<Curve.Point> points = measured(curve);
      List<Curve.Point> predictions = curve.withPoints(points).predictedBy(material).points();
      for (int p = 0; p < points.size(); p++) {
        double measured = Math.expm1(Arrays.stream(curve.strains(points.get(p))).sum());
        double predicted = Math.expm1(Arrays.stream(curve.strains(predictions.get(p))).sum());
        product += measured * predicted;
        predictedSquare += predicted * predicted;
        measuredSquare += measured * measured;
      }
    }
    return product > Math.sqrt(0.5 * predictedSquare * measuredSquare)
        ? OptionalDouble.of(product / predictedSquare)
        : OptionalDouble.empty();
  }

  private static List<Curve.Point> measured(Curve curve) {
    return curve.points().stream().filter(Curve.Point::hasLateralStretch).toList();
  }
}

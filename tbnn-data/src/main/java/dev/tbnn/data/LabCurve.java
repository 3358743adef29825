package dev.tbnn.data;

import dev.tbnn.training.Curve;
import java.util.OptionalDouble;

/**
 * One specimen's curve, as it was understood.
 *
 * @param name its file's name, and what tells it from the file's other curves
 * @param curve one loading, in stretch and nominal stress
 * @param poisson the Poisson's ratio that the file states
 * @param megapascals whether the unit is known, and the stresses are therefore in MPa
 * @param raw the record that it was taken from
 */
public record LabCurve(
    String name, Curve curve, OptionalDouble poisson, boolean megapascals, RawRecord raw) {
  /** The curve with its stresses in another unit; unchanged if the file names none. */
  public Curve in(StressUnit unit) {
    double factor = megapascals ? StressUnit.MEGAPASCAL.in(unit) : 1;
    return curve.withPoints(
        curve.points().stream()
            .map(
                point ->
                    new Curve.Point(
                        point.load(),
                        factor * point.stress(),
                        point.secondLoad(),
                        factor * point.secondStress(),
                        point.lateralStretch()))
            .toList());
  }
}

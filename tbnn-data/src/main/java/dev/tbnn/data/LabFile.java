package dev.tbnn.data;

import dev.tbnn.training.Curve;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A lab file as it was understood.
 *
 * @param file where it came from
 * @param curve the first loading, in stretch and nominal stress
 * @param poisson the Poisson's ratio that the file states
 * @param megapascals whether the unit is known, and the stresses are therefore in MPa
 * @param sha256 the digest of the file
 * @param notes how it was read, and what was left out
 */
public record LabFile(
    Path file,
    Curve curve,
    OptionalDouble poisson,
    boolean megapascals,
    String sha256,
    List<String> notes) {
  public static LabFile read(Path file, Curve.Mode mode, ReadOptions options) {
    LabTable table = LabTable.read(file, mode, options);
    LabConversion conversion = new LabConversion(table, mode, options);
    List<String> notes = new ArrayList<>();
    notes.add(
        file
            + ": read "
            + table.rows().size()
            + " rows as a"
            + (mode == Curve.Mode.EQUIBIAXIAL ? "n " : " ")
            + mode.id()
            + " test, with "
            + conversion.description()
            + ".");
    notes.addAll(table.notes());
    List<Curve.Point> points =
        FirstLoading.of(conversion.points(), mode, note -> notes.add(file + ": " + note + "."));
    double rest = mode.load().rest();
    double work =
        points.stream()
            .mapToDouble(
                point ->
                    point.stress() * (point.load() - rest)
                        + (Double.isNaN(point.secondStress())
                            ? 0
                            : point.secondStress() * (point.secondLoad() - rest)))
            .sum();
    if (mode == Curve.Mode.VOLUMETRIC ? work > 0 : work < 0) {
      throw table.firstRowError(
          "the stress has the wrong sign for the deformation. Compression is negative in both"
              + " columns, or positive in both with `withCompression`");
    }
    return new LabFile(
        file,
        new Curve(mode, points),
        table.poisson(),
        conversion.isInMegapascals(),
        table.sha256(),
        notes);
  }

  /** The curve with its stresses in another unit; unchanged if the file names none. */
  public Curve curveIn(StressUnit unit) {
    double factor = megapascals ? StressUnit.MEGAPASCAL.in(unit) : 1;
    return new Curve(
        curve.mode(),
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

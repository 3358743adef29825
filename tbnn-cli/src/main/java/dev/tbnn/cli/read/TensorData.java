package dev.tbnn.cli.read;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.training.DataPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A whole file of states and stresses.
 *
 * @param file where it came from
 * @param points the data
 * @param unit the unit of the stresses, if the file names one
 * @param sha256 the digest of the file
 * @param description how the file was read
 */
public record TensorData(
    Path file,
    List<DataPoint> points,
    Optional<StressUnit> unit,
    String sha256,
    String description) {
  /** The most rows that are held in memory. */
  private static final int MAX_POINTS = 2_000_000;

  public static TensorData read(Path file) {
    try (TensorFile in = TensorFile.open(file, true)) {
      List<DataPoint> points = new ArrayList<>();
      while (in.next()) {
        if (points.size() == MAX_POINTS) {
          throw new BadInputException(in.place() + ": a data file has 2,000,000 rows at most.");
        }
        points.add(in.point());
        if (in.assumesNoRotation() && points.get(points.size() - 1).anisotropy() > 0.2) {
          throw new BadInputException(
              in.place()
                  + ": the stress does not share the axes of C, so F seems to hold a rotation. Give"
                  + " F instead of C, or S as the stress.");
        }
      }
      String description = file + ": read " + points.size() + " rows as " + in.description() + ".";
      return new TensorData(file, points, in.unit(), in.sha256(), description);
    }
  }

  /** The points with their stresses in another unit; unchanged if the file names none. */
  public List<DataPoint> pointsIn(StressUnit target) {
    double factor = unit.orElse(target).in(target);
    return points.stream()
        .map(
            point -> new DataPoint(point.rightCauchyGreen(), Vectors.times(factor, point.stress())))
        .toList();
  }
}

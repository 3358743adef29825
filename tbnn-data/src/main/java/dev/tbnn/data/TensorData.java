package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Model;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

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
    Path file, List<DataPoint> points, Optional<StressUnit> unit, String sha256, String description)
    implements Data {
  /** The most rows that are held in memory. */
  private static final int MAX_POINTS = 1_000_000;

  /**
   * Reads a text table or a workbook.
   *
   * @throws BadInputException with the line, if it is damaged or could mean two things
   */
  public static TensorData read(Path file) {
    return read(file, ReadOptions.NONE, Progress.NONE);
  }

  /**
   * The same with the options for the sheet, the header's row and the unit, and with progress in
   * rows.
   */
  public static TensorData read(Path file, ReadOptions options, Progress progress) {
    long total = new TableFile(file, "", 0).countRows(MAX_POINTS);
    try (TensorFile in = TensorFile.open(file, options, true)) {
      List<DataPoint> points = new ArrayList<>();
      while (in.next()) {
        if (points.size() == MAX_POINTS) {
          throw new BadInputException(in.place() + ": " + TableFile.tooManyRows(MAX_POINTS) + ".");
        }
        points.add(in.point());
        if (points.size() % 10_000 == 0) {
          progress.update(points.size(), Math.max(points.size(), total));
        }
        if (in.assumesNoRotation() && points.get(points.size() - 1).anisotropy() > 0.2) {
          throw new BadInputException(
              in.place()
                  + ": the stress does not share the axes of C, so F seems to hold a rotation. Give"
                  + " F instead of C, or S as the stress.");
        }
      }
      String description = file + ": read " + points.size() + " rows as " + in.description() + ".";
      return new TensorData(
          file,
          points,
          options.unit.filter(options.overruling::contains).or(in::unit).or(() -> options.unit),
          in.sha256(),
          description);
    }
  }

  /**
   * Several files as one set, in the first one's unit. Its {@link #file} is the first.
   *
   * @throws BadInputException if only some name a unit, or together they have too many rows
   */
  public static TensorData of(List<TensorData> files) {
    TensorData first = files.get(0);
    if (files.size() == 1) {
      return first;
    }
    List<DataPoint> points = new ArrayList<>();
    for (TensorData data : files) {
      if (data.unit.isPresent() != first.unit.isPresent()) {
        throw new BadInputException(
            (data.unit.isPresent() ? first : data).file
                + ": its stress has no unit, but another file's has. Name it with `withUnit`.");
      } else if (points.size() + data.size() > MAX_POINTS) {
        throw new BadInputException(
            data.file + ": with the files before it, " + TableFile.tooManyRows(MAX_POINTS) + ".");
      }
      points.addAll(first.unit.map(data::in).orElse(data).points);
    }
    return new TensorData(
        first.file,
        points,
        first.unit,
        files.stream().map(TensorData::sha256).collect(Collectors.joining(" ")),
        files.stream().map(TensorData::description).collect(Collectors.joining("\n")));
  }

  /**
   * Says so if over 1 % of the stress lies off the axes of C, where an isotropic material has none.
   */
  public Optional<String> anisotropyWarning() {
    double offAxes = 0;
    double total = 0;
    double deviatoric = 0;
    for (DataPoint point : points) {
      Spectrum axes = new Spectrum().of(point.rightCauchyGreen());
      double[] stress = point.stress().clone();
      for (int a = 0; a < 3; a++) {
        int b = (a + 1) % 3;
        double difference = axes.project(stress, a, a) - axes.project(stress, b, b);
        // Between equal stretches the axes are free, and no difference of stress can be fitted
        // either.
        boolean equal = Math.abs(axes.value(a) - axes.value(b)) < 1e-9;
        offAxes +=
            2 * Math.pow(axes.project(stress, a, b), 2) + (equal ? difference * difference / 2 : 0);
      }
      total += Tensors.contract(stress, stress);
      deviatoric += Tensors.contract(Tensors.makeDeviatoric(stress), stress);
    }
    return offAxes <= 1e-4 * deviatoric + 1e-20 * total
        ? Optional.empty()
        : Optional.of(
            "Warning: "
                + file
                + " is not isotropic. "
                + Numbers.brief(100 * Math.sqrt(offAxes / total), 3)
                + " % of the stress ("
                + Numbers.brief(100 * Math.sqrt(offAxes / deviatoric), 3)
                + " % of its deviator) is not coaxial with C, and cannot be fitted without"
                + " `withSymmetry`.");
  }

  @Override
  public TensorData in(StressUnit target) {
    double factor = unit.orElse(target).in(target);
    // A view, since a copy of the largest file would double the heap that it needs.
    List<DataPoint> scaled =
        new AbstractList<>() {
          @Override
          public DataPoint get(int index) {
            return new DataPoint(
                points.get(index).rightCauchyGreen(),
                Vectors.times(factor, points.get(index).stress()));
          }

          @Override
          public int size() {
            return points.size();
          }
        };
    return new TensorData(
        file, factor == 1 ? points : scaled, unit.map(own -> target), sha256, description);
  }

  @Override
  public String source() {
    return file.toString();
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public Model train(Trainer trainer, Progress progress) {
    return prepare(trainer).train(points, progress);
  }

  @Override
  public Score score(Material material, Progress progress) {
    return Score.of(material, points, progress);
  }
}

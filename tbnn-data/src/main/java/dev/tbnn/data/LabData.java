package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.model.Model;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.Trainer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lab curves in one unit.
 *
 * @param files the files
 * @param unit the unit of {@link #curves}
 */
public record LabData(List<LabFile> files, Optional<StressUnit> unit) implements Data {
  /** In MPa, if the files name units. */
  public static LabData of(List<LabFile> files) {
    boolean named =
        files.stream().flatMap(file -> file.curves().stream()).anyMatch(LabCurve::megapascals);
    for (LabFile file : files) {
      if (named && !file.curves().stream().allMatch(LabCurve::megapascals)) {
        throw new BadInputException(
            file.file()
                + ": its stress has no unit, but another file's has. Name it with `withUnit`.");
      }
    }
    return new LabData(files, named ? Optional.of(StressUnit.MEGAPASCAL) : Optional.empty());
  }

  /** The curves of all files, with their names and records. */
  public List<LabCurve> specimens() {
    return files.stream().flatMap(file -> file.curves().stream()).toList();
  }

  /** The same curves, in {@link #unit}. */
  public List<Curve> curves() {
    return specimens().stream().map(this::inUnit).toList();
  }

  private Curve inUnit(LabCurve specimen) {
    return specimen.in(unit.orElse(StressUnit.MEGAPASCAL));
  }

  /** The curves, with the lateral stretches of a Poisson's ratio that their files state. */
  public List<Curve> curvesAsStated() {
    return specimens().stream()
        .map(
            specimen ->
                specimen.poisson().isPresent()
                    ? inUnit(specimen).withPoisson(specimen.poisson().getAsDouble())
                    : inUnit(specimen))
        .toList();
  }

  /** A trainer with the Poisson's ratio that the files state, unless an option has set K. */
  @Override
  public Trainer prepare(Trainer trainer) {
    double[] stated =
        specimens().stream()
            .flatMapToDouble(specimen -> specimen.poisson().stream())
            .distinct()
            .toArray();
    if (stated.length == 0 || trainer.setsCompressibility()) {
      return Data.super.prepare(trainer);
    } else if (stated.length > 1) {
      throw new BadInputException(
          source()
              + ": their materials differ in Poisson's ratio. Pass the right one with"
              + " `withPoisson`.");
    }
    return Data.super.prepare(trainer).withPoisson(stated[0]);
  }

  /** Those of the three standard tests that no curve stands for. */
  public List<Curve.Mode> unmeasured() {
    Set<Curve.Mode> modes =
        EnumSet.of(Curve.Mode.UNIAXIAL, Curve.Mode.EQUIBIAXIAL, Curve.Mode.PLANAR);
    modes.removeIf(this::has);
    return List.copyOf(modes);
  }

  public boolean has(Curve.Mode mode) {
    return specimens().stream().anyMatch(specimen -> specimen.curve().mode() == mode);
  }

  @Override
  public String sha256() {
    return files.stream().map(LabFile::sha256).collect(Collectors.joining(" "));
  }

  @Override
  public String source() {
    return files.stream().map(file -> file.file().toString()).collect(Collectors.joining(", "));
  }

  @Override
  public int size() {
    return specimens().stream().mapToInt(specimen -> specimen.curve().points().size()).sum();
  }

  @Override
  public LabData in(StressUnit target) {
    return new LabData(files, unit.map(own -> target));
  }

  @Override
  public Model train(Trainer trainer, Progress progress) {
    return prepare(trainer).trainOnCurves(curves(), progress);
  }

  @Override
  public Score score(Material material, Progress progress) {
    return Score.ofCurves(material, curves());
  }
}

package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.cli.write.Flags;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.data.LabFile;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.data.TensorData;
import dev.tbnn.training.Curve;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The DATA of a command: tensor data or lab curves, and how to read them. */
final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "A table with the columns F11 ... F33 or C11 ... C23, and S11 ... S23, P11 ... P33 or"
              + " sigma11 ... sigma23. It is repeatable.")
  private List<Path> tensors = List.of();

  @Option(
      names = "--uniaxial",
      paramLabel = "FILE",
      description = "A tension or compression curve. Each kind of curve is repeatable.")
  private List<Path> uniaxial = List.of();

  @Option(
      names = "--compression",
      paramLabel = "FILE",
      description = "A uniaxial curve in which positive numbers mean compression.")
  private List<Path> compression = List.of();

  @Option(names = "--equibiaxial", paramLabel = "FILE", description = "An equibiaxial curve.")
  private List<Path> equibiaxial = List.of();

  @Option(names = "--planar", paramLabel = "FILE", description = "A planar (pure shear) curve.")
  private List<Path> planar = List.of();

  @Option(names = "--biaxial", paramLabel = "FILE", description = "Two stretches and two stresses.")
  private List<Path> biaxial = List.of();

  @Option(
      names = "--simple-shear",
      paramLabel = "FILE",
      description = "Shear stress against shear strain.")
  private List<Path> shear = List.of();

  @Option(
      names = "--volumetric",
      paramLabel = "FILE",
      description = "Pressure against the volume ratio.")
  private List<Path> volumetric = List.of();

  @Mixin private ReadingOptions reading;

  boolean isEmpty() {
    return tensors.isEmpty() && !hasCurves();
  }

  private boolean hasCurves() {
    return !compression.isEmpty() || !byMode().values().stream().allMatch(List::isEmpty);
  }

  private Map<Curve.Mode, List<Path>> byMode() {
    return new EnumMap<>(
        Map.of(
            Curve.Mode.UNIAXIAL,
            uniaxial,
            Curve.Mode.EQUIBIAXIAL,
            equibiaxial,
            Curve.Mode.PLANAR,
            planar,
            Curve.Mode.BIAXIAL,
            biaxial,
            Curve.Mode.SIMPLE_SHEAR,
            shear,
            Curve.Mode.VOLUMETRIC,
            volumetric));
  }

  /** Reads the files, and says how they were understood. */
  Data read(Terminal terminal, Symmetry symmetry) {
    return read(terminal, symmetry, OptionalDouble.empty());
  }

  /** The same with a Poisson's ratio from an option, which converts true stresses. */
  Data read(Terminal terminal, Symmetry symmetry, OptionalDouble poisson) {
    if (tensors.isEmpty()) {
      return curves(terminal, poisson);
    } else if (hasCurves()) {
      throw new BadInputException("Pass --data or lab curves, not both.");
    }
    List<DataFile> given =
        IntStream.range(0, tensors.size())
            .mapToObj(i -> new DataFile("data", tensors.get(i), i))
            .toList();
    List<TensorData> files = new ArrayList<>();
    for (DataFile file : given) {
      try (ProgressMeter progress = terminal.progress("Reading")) {
        files.add(TensorData.read(file.path(), reading.forTensors(file, given), progress));
      }
    }
    files.forEach(file -> terminal.note(file.description()));
    if (symmetry == Symmetry.ISOTROPIC) {
      files.forEach(
          file -> file.anisotropyWarning().map(Flags::translate).ifPresent(terminal::note));
    }
    return TensorData.of(files);
  }

  private LabData curves(Terminal terminal, OptionalDouble poisson) {
    if (isEmpty()) {
      throw new BadInputException(
          "Name the data: --data FILE for tensors, or lab curves with --uniaxial, --equibiaxial,"
              + " --planar, --biaxial, --simple-shear or --volumetric.");
    }
    Map<DataFile, Curve.Mode> given = new LinkedHashMap<>();
    byMode()
        .forEach(
            (mode, paths) ->
                paths.forEach(
                    path -> given.put(new DataFile(mode.id(), path, given.size()), mode)));
    compression.forEach(
        path -> given.put(new DataFile("compression", path, given.size()), Curve.Mode.UNIAXIAL));
    List<LabFile> files = new ArrayList<>();
    given.forEach(
        (file, mode) -> {
          ReadOptions options = reading.of(file, List.copyOf(given.keySet()));
          // With several files, advice names the file, so that following it changes no other.
          boolean isNamesake =
              given.keySet().stream()
                  .anyMatch(
                      other ->
                          !other.path().equals(file.path())
                              && other.isCalled(String.valueOf(file.path().getFileName())));
          UnaryOperator<String> advice =
              message ->
                  Flags.translate(
                      message,
                      String.valueOf(isNamesake ? file.path() : file.path().getFileName()),
                      given.size() > 1);
          try (ProgressMeter progress = terminal.progress("Reading")) {
            LabFile read =
                LabFile.read(
                    file.path(),
                    mode,
                    poisson.isPresent() ? options.withPoisson(poisson.getAsDouble()) : options,
                    progress);
            files.add(
                new LabFile(
                    read.file(),
                    read.curves(),
                    read.sha256(),
                    read.notes().stream().map(advice).toList()));
          } catch (BadInputException e) {
            throw new BadInputException(advice.apply(String.valueOf(e.getMessage())), e);
          }
        });
    files.forEach(file -> file.notes().forEach(terminal::note));
    return LabData.of(files);
  }
}

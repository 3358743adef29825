package dev.tbnn.data;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a lab file's header does not say. Options are immutable: each {@code with} method gives new
 * ones.
 */
public final class ReadOptions {
  /** For a file that says it all. */
  public static final ReadOptions NONE = new ReadOptions();

  /** For {@link #withCycle}. */
  public static final int LAST_CYCLE = -1;

  Optional<Measure> x = Optional.empty();
  Optional<Measure> y = Optional.empty();
  List<String> xColumns = List.of();
  List<String> yColumns = List.of();
  Optional<StressUnit> unit = Optional.empty();
  List<Double> lengths = List.of();
  List<Double> areas = List.of();
  List<String> sheets = List.of();
  int headerRow;
  Optional<Zero> zero = Optional.empty();

  /** From 1; or {@link #LAST_CYCLE}. */
  int cycle = 1;

  /** The measures and the unit that count even against a clear header. */
  Set<Object> overruling = Set.of();

  boolean compression;
  OptionalDouble poisson = OptionalDouble.empty();

  Axes axes = Axes.IDENTITY;

  private ReadOptions() {}

  /** The measure of deformation. */
  public ReadOptions withX(Measure measure) {
    return with(copy -> copy.x = Optional.of(measure));
  }

  /** The measure of stress. */
  public ReadOptions withY(Measure measure) {
    return with(copy -> copy.y = Optional.of(measure));
  }

  /**
   * The deformation's column, or both in a biaxial test: by heading, or by number from 1. Several
   * are replicates.
   */
  public ReadOptions withXColumn(String... columns) {
    return with(copy -> copy.xColumns = List.of(columns));
  }

  /** The same for the stress. */
  public ReadOptions withYColumn(String... columns) {
    return with(copy -> copy.yColumns = List.of(columns));
  }

  /** The unit of stresses that name none. */
  public ReadOptions withUnit(StressUnit given) {
    return with(copy -> copy.unit = Optional.of(given));
  }

  /**
   * The gauge length: one for all curves, or one for each axis of a biaxial test, or for each
   * replicate in turn.
   */
  public ReadOptions withLength(double... millimetres) {
    return with(copy -> copy.lengths = sizes("`withLength`", millimetres));
  }

  /** The undeformed section, in the same way. */
  public ReadOptions withArea(double... squareMillimetres) {
    return with(copy -> copy.areas = sizes("`withArea`", squareMillimetres));
  }

  private static List<Double> sizes(String argument, double[] values) {
    for (double value : values) {
      if (!(value > 0 && value < 1e30)) {
        throw new BadInputException(
            argument + " is " + Numbers.brief(value) + ", but must be a positive number.");
      }
    }
    return Arrays.stream(values).boxed().toList();
  }

  /** A workbook's sheet. Several are replicates. */
  public ReadOptions withSheet(String... names) {
    return with(copy -> copy.sheets = List.of(names));
  }

  /** The header's line, from 1, if it cannot be found. */
  public ReadOptions withHeaderRow(int line) {
    if (line < 1 || line > 100_000) {
      throw new BadInputException("`withHeaderRow` is " + line + ", but must be 1 to 100000.");
    }
    return with(copy -> copy.headerRow = line);
  }

  /**
   * Without this, the zero is corrected where the file leaves no doubt, and warned of elsewhere.
   */
  public ReadOptions withZero(Zero where) {
    return with(copy -> copy.zero = Optional.of(where));
  }

  /** The loading to keep: from 1, which is the default, or {@link #LAST_CYCLE}. */
  public ReadOptions withCycle(int number) {
    if (number < 1 && number != LAST_CYCLE) {
      throw new BadInputException("`withCycle` is " + number + ", but loadings count from 1.");
    }
    return with(copy -> copy.cycle = number);
  }

  /** The measures and the unit given so far count even where the header clearly says otherwise. */
  public ReadOptions overrulingHeader() {
    return with(
        copy ->
            copy.overruling =
                Stream.of(x, y, unit).flatMap(Optional::stream).collect(Collectors.toSet()));
  }

  /** The material's axes in the test: see {@link Axes#ofTest}. */
  public ReadOptions withAxes(Axes material) {
    return with(copy -> copy.axes = material);
  }

  /** Positive numbers mean compression. */
  public ReadOptions withCompression() {
    return with(copy -> copy.compression = true);
  }

  /** The Poisson's ratio that converts a true stress. */
  public ReadOptions withPoisson(double ratio) {
    return with(copy -> copy.poisson = OptionalDouble.of(ratio));
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.x = x;
    copy.y = y;
    copy.xColumns = xColumns;
    copy.yColumns = yColumns;
    copy.unit = unit;
    copy.lengths = lengths;
    copy.areas = areas;
    copy.sheets = sheets;
    copy.headerRow = headerRow;
    copy.zero = zero;
    copy.cycle = cycle;
    copy.overruling = overruling;
    copy.compression = compression;
    copy.poisson = poisson;
    copy.axes = axes;
    change.accept(copy);
    return copy;
  }
}

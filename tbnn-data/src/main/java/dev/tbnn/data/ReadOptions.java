package dev.tbnn.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What a lab file's header does not say. Options are immutable: each {@code with} method gives new
 * ones.
 */
public final class ReadOptions {
  /** For a file that says it all. */
  public static final ReadOptions NONE = new ReadOptions();

  Optional<Measure> x = Optional.empty();
  Optional<Measure> y = Optional.empty();
  List<String> xColumns = List.of();
  List<String> yColumns = List.of();
  Optional<StressUnit> unit = Optional.empty();
  OptionalDouble length = OptionalDouble.empty();
  OptionalDouble area = OptionalDouble.empty();
  String sheet = "";
  boolean compression;
  OptionalDouble poisson = OptionalDouble.empty();

  private ReadOptions() {}

  /** The measure of deformation. */
  public ReadOptions withX(Measure measure) {
    return with(copy -> copy.x = Optional.of(measure));
  }

  /** The measure of stress. */
  public ReadOptions withY(Measure measure) {
    return with(copy -> copy.y = Optional.of(measure));
  }

  /** The deformation's column, or both in a biaxial test: by heading, or by number from 1. */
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

  /** The gauge length. */
  public ReadOptions withLength(double millimetres) {
    return with(copy -> copy.length = OptionalDouble.of(millimetres));
  }

  /** The undeformed section. */
  public ReadOptions withArea(double squareMillimetres) {
    return with(copy -> copy.area = OptionalDouble.of(squareMillimetres));
  }

  /** A workbook's sheet. */
  public ReadOptions withSheet(String name) {
    return with(copy -> copy.sheet = name);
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
    copy.length = length;
    copy.area = area;
    copy.sheet = sheet;
    copy.compression = compression;
    copy.poisson = poisson;
    change.accept(copy);
    return copy;
  }
}

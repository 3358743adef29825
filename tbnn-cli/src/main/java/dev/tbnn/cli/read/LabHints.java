package dev.tbnn.cli.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the options say about a lab file, where its header does not.
 *
 * @param x the measure of deformation
 * @param y the measure of stress
 * @param xColumns its column, or both in a biaxial test: by heading, or by number from 1
 * @param yColumns the same for the stress
 * @param unit the unit of stresses that name none
 * @param length the gauge length in mm
 * @param area the section in mm²
 * @param sheet a workbook's sheet, or an empty text
 * @param compression whether positive numbers mean compression
 * @param poisson the Poisson's ratio that converts a true stress
 */
public record LabHints(
    Optional<Measure> x,
    Optional<Measure> y,
    List<String> xColumns,
    List<String> yColumns,
    Optional<StressUnit> unit,
    OptionalDouble length,
    OptionalDouble area,
    String sheet,
    boolean compression,
    OptionalDouble poisson) {
  /** For a file that says it all. */
  public static final LabHints NONE =
      new LabHints(
          Optional.empty(),
          Optional.empty(),
          List.of(),
          List.of(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          "",
          false,
          OptionalDouble.empty());
}

package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The numbers of one curve, as its file has them. */
final class RawCurve {
  private final LongFunction<String> places;
  private final long headerLine;
  private final List<LabColumns.Column> columns;
  private final Optional<LateralColumn> lateral;
  private final String label;
  private final HeaderSizes sizes;
  private final OptionalDouble poisson;

  /** One for each of the columns, then the lateral one if there is any, and last the lines. */
  private final double[][] values;

  private int rows;

  RawCurve(
      Table table,
      long headerLine,
      List<LabColumns.Column> columns,
      Optional<LateralColumn> lateral,
      String label,
      HeaderSizes sizes) {
    places = table::place;
    poisson = table.poisson();
    this.headerLine = headerLine;
    this.columns = columns;
    this.lateral = lateral;
    this.label = label;
    this.sizes = sizes;
    values = new double[columns.size() + (lateral.isPresent() ? 2 : 1)][4];
  }

  /** Adds a number for each of the columns and the lateral one. */
  void add(double[] row, long line) {
    for (int c = 0; c < values.length; c++) {
      if (rows == values[c].length) {
        values[c] = Arrays.copyOf(values[c], rows + rows / 4 + 4);
      }
      values[c][rows] = c + 1 < values.length ? row[c] : line;
    }
    rows++;
  }

  /** Adds the rows of another curve with the same columns. */
  void append(RawCurve other) {
    for (int row = 0; row < other.rows; row++) {
      int at = row;
      add(
          Stream.of(other.values).mapToDouble(column -> column[at]).toArray(),
          (long) other.values[values.length - 1][row]);
    }
  }

  int rows() {
    return rows;
  }

  int axes() {
    return columns.size() / 2;
  }

  List<LabColumns.Column> columns() {
    return columns;
  }

  Optional<LateralColumn> lateral() {
    return lateral;
  }

  /** What tells it from the file's other curves. */
  String label() {
    return label;
  }

  /** The sizes that its own block or rows give. */
  HeaderSizes sizes() {
    return sizes;
  }

  OptionalDouble poisson() {
    return poisson;
  }

  /** The array of a column. It is not copied, so that a long record is converted in place. */
  double[] column(int index) {
    values[index] =
        values[index].length == rows ? values[index] : Arrays.copyOf(values[index], rows);
    return values[index];
  }

  String headerPlace() {
    return places.apply(headerLine);
  }

  BadInputException headerError(String cause) {
    return new BadInputException(headerPlace() + ": " + cause + ".");
  }

  BadInputException error(int row, String cause) {
    return new BadInputException(
        places.apply((long) values[values.length - 1][row]) + ": " + cause + ".");
  }
}

package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The numbers of a lab file's curve, as they are written. */
final class LabTable {
  private static final int MAX_ROWS = 2_000_000;
  private static final int MAX_UNIT_ROWS = 2;

  private final Table table;
  private final NumberCells numbers;
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<LabColumns.Column> columns;
  private final Optional<LateralColumn> lateral;
  private final String headerPlace;

  /** The places of the first row, and of the least and the greatest value of the first column. */
  private final String[] places = {"", "", ""};

  private final double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private final String sha256;

  private LabTable(Table table, List<String> names, ReadOptions options, Curve.Mode mode) {
    this.table = table;
    numbers = new NumberCells(table);
    headerPlace = table.place();
    boolean bare = isData(table.header());
    List<Heading> headings = LabColumns.headings(names, List.of());
    Optional<List<String>> row = bare ? Optional.of(table.header()) : table.nextRow();
    for (int count = 0;
        count < MAX_UNIT_ROWS && row.filter(LabTable::isText).isPresent();
        count++) {
      headings = LabColumns.headings(names, row.get());
      row = table.nextRow();
    }
    boolean percent =
        row.filter(cells -> cells.stream().anyMatch(cell -> cell.matches(".*\\d\\s?%")))
            .isPresent();
    if (percent) {
      headings = LabColumns.headings(names, unitsWithPercent(headings, row.get()));
    }
    columns =
        new LabColumns(headerPlace, headings, options, mode == Curve.Mode.BIAXIAL ? 2 : 1).choose();
    List<Heading> others = new ArrayList<>(headings);
    columns.forEach(column -> others.remove(column.heading()));
    lateral = LateralColumn.find(others, mode, this::note);
    for (; row.isPresent() && !isFooter(row.get()); row = table.nextRow()) {
      add(table.aligned(row.get()));
    }
    row.ifPresent(this::passOverFooter);
    if (rows.isEmpty()) {
      throw headerError("no complete row of numbers follows the header");
    }
    numbers.requireCertainMark();
    sha256 = table.sha256();
  }

  static LabTable read(Path file, Curve.Mode mode, ReadOptions options) {

    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a lab file must be a plain file.");
    }
    Optional<Table> headed =
        TestDataBlock.open(file, mode)
            .or(
                () ->
                    Table.open(file, options.sheet, cells -> LabColumns.isHeader(cells, options)));
    if (headed.isPresent()) {
      try (Table table = headed.get()) {
        return new LabTable(table, table.header(), options, mode);
      }
    }
    try (Table table =
        Table.open(file, options.sheet, LabTable::isData)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + ", line 1: no table with two columns of numbers follows."))) {
      // A header in unknown words still gives units, and a damaged first row must not pass for one.
      int width = Table.filled(table.header());
      Optional<Table> above =
          Table.open(
              file,
              options.sheet,
              cells -> Table.filled(cells) == width && !cells.get(0).matches(".*[:=]"));
      try (Table first = above.orElse(table)) {
        if (isData(first.header())) {
          return new LabTable(table, Collections.nCopies(width, ""), options, mode);
        } else if (!isText(first.header())) {
          throw first.error("the row is neither a header nor all numbers");
        }
        return new LabTable(first, first.header().subList(0, width), options, mode);
      }
    }
  }

  private static boolean isData(List<String> cells) {
    return cells.stream().filter(NumberCells::isNumber).count() >= 2
        && cells.stream().allMatch(cell -> cell.isEmpty() || NumberCells.isNumber(cell));
  }

  /** A lone 1 is a unit too. */
  private static boolean isText(List<String> cells) {
    return cells.stream()
            .noneMatch(
                cell ->
                    cell.matches("(?is)[-+−]?([.,]?\\d.*|nan|inf.*)")
                        && !cell.matches("(?i)1(/\\p{L}+)?|(1st|2nd).*"))
        && cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals("1"));
  }

  private static List<String> unitsWithPercent(List<Heading> headings, List<String> cells) {
    return headings.stream()
        .map(
            heading ->
                heading.index() < cells.size() && cells.get(heading.index()).endsWith("%")
                    ? "%"
                    : heading.unit())
        .toList();
  }

  private void add(List<String> cells) {
    if (rows.size() == MAX_ROWS) {
      throw table.error("a lab file has 2,000,000 rows at most");
    }
    double[] values = new double[columns.size() + 1];
    for (int c = 0; c < columns.size(); c++) {
      Heading heading = columns.get(c).heading();
      String cell = heading.index() < cells.size() ? cells.get(heading.index()) : "";
      boolean signed = columns.get(c).measure().isPercent() && cell.endsWith("%");
      values[c] =
          numbers.read(
              signed ? cell.substring(0, cell.length() - 1).strip() : cell, heading.label());
    }
    values[columns.size()] = lateral.map(column -> readLateral(column, cells)).orElse(Double.NaN);
    places[0] = rows.isEmpty() ? table.place() : places[0];
    for (int axis = 0; axis < values.length / 2; axis++) {
      places[1] = values[axis] < range[0] ? table.place() : places[1];
      places[2] = values[axis] > range[1] ? table.place() : places[2];
      range[0] = Math.min(range[0], values[axis]);
      range[1] = Math.max(range[1], values[axis]);
    }
    rows.add(values);
  }

  /** NaN where there is no number, since a lateral gauge may come off before the test ends. */
  private double readLateral(LateralColumn column, List<String> cells) {
    int index = column.heading().index();
    String cell = index < cells.size() ? cells.get(index).replaceFirst("\\s*%$", "") : "";
    if (!NumberCells.isNumber(cell)) {
      return Double.NaN;
    }
    double value = numbers.read(cell, column.heading().label());
    if (column.measure() == Measure.STRETCH && value <= 0) {
      throw table.error(
          "the lateral stretch is "
              + cell
              + ", but a stretch is positive. If this column is a strain, call it lateral_strain");
    }
    return value;
  }

  /** Text, a row of statistics, or a row in which the curve's columns have run out. */
  private boolean isFooter(List<String> cells) {
    return isText(cells)
        || cells.get(0).matches("(?i)(max|min|mean|average|avg|peak|std|sum|total|mittel)\\D*")
        || emptyColumn(cells).isPresent();
  }

  private Optional<Heading> emptyColumn(List<String> cells) {
    return columns.stream()
        .map(LabColumns.Column::heading)
        .filter(heading -> heading.index() < cells.size() && cells.get(heading.index()).isEmpty())
        .findFirst();
  }

  private void passOverFooter(List<String> first) {
    String place = table.place();
    for (Optional<List<String>> row = table.nextRow(); row.isPresent(); row = table.nextRow()) {
      if (!isFooter(row.get())) {
        throw new BadInputException(
            place
                + ": "
                + emptyColumn(first)
                    .filter(heading -> !isText(first))
                    .map(heading -> heading.label() + " is empty. Fill it in, or delete the row.")
                    .orElse("text interrupts the numbers. Put each curve in a file of its own."));
      }
    }
    notes.add(place + ": passed over the rest of the file, which holds no complete point.");
  }

  List<LabColumns.Column> columns() {
    return columns;
  }

  Optional<LateralColumn> lateral() {
    return lateral;
  }

  OptionalDouble poisson() {
    return table.poisson();
  }

  /** Adds a note on the header's line. */
  void note(String text) {
    notes.add(headerPlace + ": " + text + ".");
  }

  /**
   * A number for each of the {@link #columns}, and then that of the {@link #lateral} one or NaN.
   */
  List<double[]> rows() {
    return rows;
  }

  List<String> notes() {
    return notes;
  }

  String sha256() {
    return sha256;
  }

  BadInputException headerError(String cause) {
    return new BadInputException(headerPlace + ": " + cause + ".");
  }

  BadInputException firstRowError(String cause) {
    return new BadInputException(places[0] + ": " + cause + ".");
  }

  /** An error at the row that holds a deformation, which is the least or the greatest. */
  BadInputException extremeError(double value, String cause) {
    return new BadInputException(
        places[value - range[0] <= range[1] - value ? 1 : 2] + ": " + cause + ".");
  }
}

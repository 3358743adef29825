package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The rows under one header of a lab file. They hold a curve for each set of columns and each
 * specimen.
 */
final class LabBlock {
  /** A column with more values than this counts the rows, not the specimens. */
  private static final int MAX_SPECIMENS = 200;

  private final Table table;
  private final NumberCells numbers;
  private final LabHeader header;
  private final String title;
  private final List<List<LabColumns.Column>> sets;
  private final Optional<LateralColumn> lateral;
  private final Optional<Heading> specimenColumn;
  private final HeaderSizes sizes;

  /** By specimen, and then by set of columns. */
  private final Map<String, List<RawCurve>> curves = new LinkedHashMap<>();

  /** For each set of columns, the error if it goes on after an empty cell. */
  private final Map<Integer, String> gaps = new HashMap<>();

  private final String[][] labels;
  private String specimen = "";
  private boolean countsRows;
  private long rows;

  LabBlock(
      Table table,
      NumberCells numbers,
      LabHeader header,
      Curve.Mode mode,
      ReadOptions options,
      Consumer<String> notes) {
    this.table = table;
    this.numbers = numbers;
    this.header = header;
    title =
        header.above().stream()
            .filter(SpecimenLabel::isTitle)
            .map(cells -> String.join(" ", cells).strip())
            .reduce((first, last) -> last)
            .orElse("");
    String place = table.place(header.line());
    sets =
        new LabColumns(place, header.headings(), options, mode == Curve.Mode.BIAXIAL ? 2 : 1)
            .choose();
    labels =
        sets.stream()
            .map(set -> set.stream().map(LabColumns.Column::label).toArray(String[]::new))
            .toArray(String[][]::new);
    List<Heading> others = new ArrayList<>(header.headings());
    sets.forEach(set -> set.forEach(column -> others.remove(column.heading())));
    lateral =
        sets.size() > 1
            ? Optional.empty()
            : LateralColumn.find(others, mode, note -> notes.accept(place + ": " + note + "."));
    specimenColumn = others.stream().filter(SpecimenLabel::isColumn).findFirst();
    sizes = new HeaderSizes(header.above());
  }

  LabHeader header() {
    return header;
  }

  /** Those above its header. */
  HeaderSizes sizes() {
    return sizes;
  }

  /** Whether the first of its columns holds a number, as it does in nearly every row of data. */
  boolean startsWithNumber(List<String> cells) {
    return NumberCells.isNumber(cell(cells, sets.get(0).get(0).heading()));
  }

  /** The cause, if every set of columns has an empty cell. */
  Optional<String> emptyCell(List<String> cells) {
    return sets.stream().allMatch(set -> emptyCell(set, cells).isPresent())
        ? emptyCell(sets.get(0), cells)
        : Optional.empty();
  }

  private static Optional<String> emptyCell(List<LabColumns.Column> set, List<String> cells) {
    for (LabColumns.Column column : set) {
      if (column.heading().index() < cells.size() && cell(cells, column.heading()).isEmpty()) {
        return Optional.of(column.label() + " is empty. Fill it in, or delete the row.");
      }
    }
    return Optional.empty();
  }

  private static String cell(List<String> cells, Heading heading) {
    return heading.index() < cells.size() ? cells.get(heading.index()) : "";
  }

  /**
   * Reads a row, and returns how many points it held. Replicates side by side may end at different
   * rows.
   */
  int add(List<String> given) {
    List<String> cells = new ArrayList<>(given);
    while (sets.size() > 1 && cells.size() < table.header().size()) {
      cells.add("");
    }
    cells = table.aligned(cells);
    List<RawCurve> targets = curvesOf(cells);
    int points = 0;
    for (int s = 0; s < sets.size(); s++) {
      Optional<String> empty = emptyCell(sets.get(s), cells);
      if (empty.isPresent()) {
        gaps.putIfAbsent(s, table.place() + ": " + empty.get());
      } else if (gaps.containsKey(s)) {
        throw new BadInputException(gaps.get(s));
      } else {
        targets.get(s).add(read(s, cells), table.line());
        points++;
      }
    }
    rows++;
    return points;
  }

  private List<RawCurve> curvesOf(List<String> cells) {
    String key = countsRows || specimenColumn.isEmpty() ? "" : cell(cells, specimenColumn.get());
    specimen = key.isEmpty() ? specimen : key;
    if (curves.size() == MAX_SPECIMENS && !curves.containsKey(specimen)) {
      if (!isRowCounter()) {
        throw table.error("a file has at most " + MAX_SPECIMENS + " specimens");
      }
      mergeSpecimens();
    }
    return curves.computeIfAbsent(
        specimen,
        name -> {
          HeaderSizes own = HeaderSizes.ofRow(header.headings(), cells);
          return sets.stream()
              .map(
                  set ->
                      new RawCurve(
                          table,
                          header.line(),
                          set,
                          lateral,
                          String.join(
                                  " ",
                                  title,
                                  specimenColumn
                                      .map(column -> column.text() + " " + name)
                                      .orElse(""),
                                  sets.size() > 1
                                      ? "column " + (set.get(set.size() / 2).heading().index() + 1)
                                      : "")
                              .strip()
                              .replaceAll(" +", " "),
                          own))
              .toList();
        });
  }

  /** Some machines head their running number "Sample". */
  private boolean isRowCounter() {
    return curves.size() == rows;
  }

  private void mergeSpecimens() {
    List<List<RawCurve>> all = List.copyOf(curves.values());
    all.subList(1, all.size())
        .forEach(
            later ->
                IntStream.range(0, sets.size())
                    .forEach(s -> all.get(0).get(s).append(later.get(s))));
    curves.clear();
    curves.put(specimen, all.get(0));
    countsRows = true;
  }

  private double[] read(int set, List<String> cells) {
    List<LabColumns.Column> columns = sets.get(set);
    double[] values = new double[columns.size() + 1];
    for (int c = 0; c < columns.size(); c++) {
      String cell = cell(cells, columns.get(c).heading());
      boolean signed = columns.get(c).measure().isPercent() && cell.endsWith("%");
      values[c] =
          numbers.read(
              signed ? cell.substring(0, cell.length() - 1).strip() : cell, labels[set][c]);
    }
    values[columns.size()] = lateral.isEmpty() ? Double.NaN : readLateral(lateral.get(), cells);
    return values;
  }

  /** NaN where there is no number, since a lateral gauge may come off before the test ends. */
  private double readLateral(LateralColumn column, List<String> cells) {
    String cell = cell(cells, column.heading()).replace("%", "").strip();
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

  /** Call after the last row. */
  List<RawCurve> curves() {
    if (curves.size() > 1 && isRowCounter()) {
      mergeSpecimens();
    }
    List<RawCurve> all = curves.values().stream().flatMap(List::stream).toList();
    if (all.isEmpty() || all.stream().anyMatch(curve -> curve.rows() == 0)) {
      throw new BadInputException(
          table.place(header.line()) + ": no complete row of numbers follows the header.");
    }
    return all;
  }
}

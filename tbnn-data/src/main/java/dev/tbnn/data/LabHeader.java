package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of a lab file above its numbers.
 *
 * @param line that of the headings
 * @param headings the columns
 * @param above the titles and notes before the headings
 * @param firstRow the first row of numbers, if any follows
 */
record LabHeader(
    long line, List<Heading> headings, List<List<String>> above, Optional<List<String>> firstRow) {
  private static final int MAX_ROWS_BELOW = 5;
  private static final int MAX_ROWS_BETWEEN = 20;
  private static final Pattern NUMERIC =
      Pattern.compile("(?is)(?!(1(/\\p{L}+)?|(1st|2nd).*)$)[-+−]?([.,]?\\d.*|nan|inf.*)");

  /** Opens a file at a header in known words, or else at its first row of numbers. */
  static Table open(TableFile source, Curve.Mode mode, ReadOptions options) {
    if (source.headerRow() > 0) {
      return source
          .open(cells -> Table.filled(cells) >= 2)
          .orElseThrow(
              () ->
                  new BadInputException(source.place() + ": there is no row with two cells here."));
    }
    return TestDataBlock.open(source.file(), mode)
        .or(
            () ->
                openAtLastHeader(
                    source,
                    cells ->
                        LabColumns.isHeader(cells, options)
                            && cells.stream()
                                    .filter(
                                        cell -> cell.matches("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?"))
                                    .count()
                                < 2))
        .or(() -> source.open(LabHeader::isAllNumbers))
        .or(() -> source.open(LabHeader::isMostlyNumbers))
        .orElseThrow(
            () ->
                new BadInputException(
                    source.place()
                        + ": no table with two columns of numbers follows. If its header is further"
                        + " down, pass `withHeaderRow`."));
  }

  /** A list of channels may look like a header, and lie some lines above the real one. */
  private static Optional<Table> openAtLastHeader(
      TableFile source, Predicate<List<String>> isHeader) {
    Optional<Table> first = source.open(isHeader);
    if (first.isEmpty()) {
      return first;
    }
    long later = 0;
    try (Table table = first.get()) {
      long line = table.line();
      for (Optional<List<String>> row = table.nextRow();
          row.filter(cells -> !isMostlyNumbers(cells)).isPresent()
              && table.line() < line + MAX_ROWS_BETWEEN;
          row = table.nextRow()) {
        later =
            table.line() > line + 2
                    && isText(row.get())
                    && !isUnits(row.get())
                    && isHeader.test(row.get())
                ? table.line()
                : later;
      }
    }
    return new TableFile(source.file(), source.sheet(), (int) later).open(isHeader);
  }

  /** Reads the header of a table that {@link #open} gave. */
  static LabHeader read(Table table, boolean isGiven) {
    List<List<String>> above = table.above().stream().map(Table.Row::cells).toList();
    if (!isAllNumbers(table.header()) && (isGiven || !isMostlyNumbers(table.header()))) {
      long line = table.line();
      List<List<String>> below = new ArrayList<>();
      Optional<List<String>> row = table.nextRow();
      for (;
          below.size() < MAX_ROWS_BELOW && row.filter(LabHeader::isText).isPresent();
          row = table.nextRow()) {
        below.add(row.get());
      }
      return of(line, above, table.header(), below, row);
    }
    // Words that we do not know still give units, and a damaged first row must not pass for a
    // header.
    int width = Table.filled(table.header());
    int at = above.size() - 1;
    while (at >= 0
        && at > above.size() - MAX_ROWS_BELOW
        && (isUnits(above.get(at)) || SpecimenLabel.isTitle(above.get(at)))) {
      at--;
    }
    List<List<String>> below = above.subList(at + 1, above.size());
    if (at < 0 || Table.filled(above.get(at)) != width || above.get(at).get(0).matches(".*[:=]")) {
      return of(
          table.line(), above, Collections.nCopies(width, ""), below, Optional.of(table.header()));
    }
    long line = table.above().get(at).line();
    if (2 * above.get(at).stream().filter(NUMERIC.asMatchPredicate()).count() >= width) {
      throw new BadInputException(
          table.place(line)
              + ": the row is neither a header nor all numbers. If it is the header, pass"
              + " `withHeaderRow("
              + line
              + ")`.");
    }
    return of(
        line,
        above.subList(0, at),
        above.get(at).subList(0, width),
        below,
        Optional.of(table.header()));
  }

  /**
   * From the row of names and the rows around it, which may hold units, or words such as "true".
   */
  static LabHeader of(
      long line,
      List<List<String>> above,
      List<String> names,
      List<List<String>> below,
      Optional<List<String>> firstRow) {
    List<String> whole = new ArrayList<>(names);
    for (List<String> row :
        Stream.concat(above.stream().skip(Math.max(0, above.size() - 1)), below.stream())
            .filter(cells -> Table.filled(cells) > 1)
            .toList()) {
      for (int i = 0; i < Math.min(row.size(), names.size()); i++) {
        whole.set(
            i,
            Heading.isQualifier(row.get(i))
                ? Units.bare(row.get(i)) + " " + whole.get(i)
                : whole.get(i));
      }
    }
    List<String> units =
        new ArrayList<>(
            below.stream()
                .filter(LabHeader::isUnits)
                .findFirst()
                .or(
                    () ->
                        below.stream()
                            .filter(
                                row ->
                                    !SpecimenLabel.isTitle(row)
                                        && row.stream().noneMatch(Heading::isQualifier))
                            .reduce((first, last) -> last))
                .orElse(List.of()));
    List<String> cells = firstRow.orElse(List.of());
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).matches(".*\\d\\s?%")) {
        units.addAll(Collections.nCopies(Math.max(0, i + 1 - units.size()), ""));
        units.set(i, "%");
      }
    }
    return new LabHeader(line, LabColumns.headings(whole, units), above, firstRow);
  }

  private static boolean isAllNumbers(List<String> cells) {
    return cells.stream().filter(NumberCells::isNumber).count() >= 2
        && cells.stream().allMatch(cell -> cell.isEmpty() || NumberCells.isNumber(cell));
  }

  private static boolean isMostlyNumbers(List<String> cells) {
    long numbers = cells.stream().filter(NumberCells::isNumber).count();
    return numbers >= 2
        && 2 * numbers >= Table.filled(cells)
        && cells.stream().noneMatch(cell -> Units.isUnit(cell) && !cell.equals("1"));
  }

  /** Whether at least half of the cells are units or in brackets, and none is a heading. */
  private static boolean isUnits(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return isText(cells)
        && filled.stream().noneMatch(Heading::isQualifier)
        && 2
                * filled.stream()
                    .filter(cell -> cell.matches("[\\[({].*") || Units.isUnit(Units.bare(cell)))
                    .count()
            >= filled.size();
  }

  /** Whether no cell starts like a number. A lone 1 is a unit too. */
  static boolean isText(List<String> cells) {
    return cells.stream().noneMatch(NUMERIC.asMatchPredicate())
        && cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals("1"));
  }
}

package dev.tbnn.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds tensors among a table's headings, such as {@code F11}, {@code s_xy} or {@code S12 [MPa]}.
 */
final class TensorHeader {
  private static final Pattern HEADING =
      Pattern.compile(
          "(f|c|s|p|sigma|σ)["
              + " _-]?([123xyz])_?([123xyz])(?:\\s*[\\[(](.*)[\\])]|(?:\\s+in\\s+|\\s*/\\s*|["
              + " _])(\\S+))?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  /** A table's column, and the unit in its heading or an empty text. */
  record Column(String name, int index, String unit) {}

  private final Table table;
  private final Map<String, List<Column>> columns = new HashMap<>();

  TensorHeader(Table table) {
    this.table = table;
    for (int index = 0; index < table.header().size(); index++) {
      Matcher match = HEADING.matcher(table.header().get(index));
      if (match.matches()) {
        String prefix = match.group(1).toUpperCase(Locale.ROOT).replace("Σ", "SIGMA");
        String name = Quantity.valueOf(prefix).name(axis(match.group(2)), axis(match.group(3)));
        String unit = Objects.toString(match.group(4), Objects.toString(match.group(5), ""));
        columns.computeIfAbsent(name, key -> new ArrayList<>()).add(new Column(name, index, unit));
      }
    }
  }

  static boolean isHeader(List<String> cells) {
    return cells.stream().filter(cell -> HEADING.matcher(cell).matches()).count() >= 3;
  }

  /** The first of the quantities that has any column. */
  Optional<Quantity> first(Quantity... quantities) {
    return Stream.of(quantities)
        .filter(quantity -> quantity.columns().stream().anyMatch(columns::containsKey))
        .findFirst();
  }

  /** Whether the quantity has no column off the diagonal. */
  boolean isDiagonal(Quantity quantity) {
    return IntStream.range(0, 9)
        .noneMatch(k -> k % 4 != 0 && columns.containsKey(quantity.name(k / 3, k % 3)));
  }

  /** The column of each entry. If {@code diagonal}, the entries off the diagonal have none. */
  List<Optional<Column>> locate(Quantity quantity, boolean diagonal) {
    List<Optional<Column>> located = new ArrayList<>();
    for (int entry = 0; entry < quantity.columns().size(); entry++) {
      int i = quantity.row(entry);
      int j = quantity.column(entry);
      List<Column> found = columns.getOrDefault(quantity.name(i, j), List.of());
      if (found.isEmpty() && quantity.isSymmetric()) {
        found = columns.getOrDefault(quantity.name(j, i), List.of());
      }
      if (found.size() > 1 || (found.isEmpty() && (i == j || !diagonal))) {
        throw table.error(
            "the column "
                + quantity.name(i, j)
                + (found.isEmpty() ? " is missing" : " is there twice"));
      }
      located.add(found.stream().findFirst());
    }
    return located;
  }

  private static int axis(String label) {
    return "123xyz".indexOf(label.toLowerCase(Locale.ROOT)) % 3;
  }
}

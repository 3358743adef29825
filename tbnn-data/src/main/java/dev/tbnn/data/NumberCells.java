package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file. The decimal mark is a point or a comma, and one file has one.
 * Thousands may be grouped where that leaves no doubt, so a file in which every comma might do
 * either is refused.
 */
final class NumberCells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** A number whose thousands may be grouped. */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[-+−]?[1-9]\\d{0,2}(?:(?<separator>[,."
              + " '’\u202f\u2009])\\d{3})(?<more>(?:\\k<separator>\\d{3})*)(?<fraction>(?!\\k<separator>)[.,]\\d*)?");

  private final Table table;

  /** The columns that have had a decimal mark. */
  private final Set<String> fractional = new HashSet<>();

  /** Each column's latest number. */
  private final Map<String, Double> latest = new HashMap<>();

  private char mark;
  private String firstMarked = "";
  private boolean certain;

  NumberCells(Table table) {
    this.table = table;
    certain = table.hasDecimalCommas();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(normalised(cell)).matches() || THOUSANDS.matcher(cell).matches();
  }

  /** Allows a typographic minus and Fortran's exponent letter. */
  private static String normalised(String cell) {
    return cell.replace('\u2212', '-').replace(',', '.').replace('D', 'e').replace('d', 'e');
  }

  /**
   * Takes out the separators of thousands. A single comma or point counts as one only if the file
   * has the other as its decimal mark, and the column has held whole numbers of a like size.
   */
  private String ungrouped(String cell, String column) {
    Matcher match = THOUSANDS.matcher(cell);
    if (!match.matches()) {
      return cell;
    }
    String separator = match.group("separator");
    String plain = cell.replace(separator, "");
    boolean clear =
        !",.".contains(separator)
            || !match.group("more").isEmpty()
            || match.group("fraction") != null;
    return clear
            || (mark != 0
                && certain
                && mark != separator.charAt(0)
                && !fractional.contains(column)
                && Math.abs(latest.getOrDefault(column, 0.0))
                    > Math.abs(Double.parseDouble(normalised(plain))) / 10)
        ? plain
        : cell;
  }

  double read(String written, String column) {
    String cell = ungrouped(written, column);
    String text = normalised(cell);
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
      throw table.error(
          column
              + (cell.isEmpty()
                  ? " is empty"
                  : " is \"" + shown + "\", which is no finite number"));
    }
    if (text.indexOf('.') >= 0) {
      noteMark(cell, column);
      fractional.add(column);
      certain |= !cell.equals(written);
    }
    latest.put(column, value);
    return value;
  }

  private void noteMark(String cell, String column) {
    char found = cell.indexOf(',') >= 0 ? ',' : '.';
    if (mark == 0) {
      mark = found;
      firstMarked = table.place() + " has " + cell;
    } else if (found != mark) {
      throw table.error(column + " is " + cell + ", but " + firstMarked + ". Use one decimal mark");
    }
    certain = certain || !GROUPED.matcher(cell).matches();
  }

  /** Call after the last row. */
  void requireCertainMark() {
    if (mark != 0 && !certain) {
      throw new BadInputException(
          firstMarked + ", and its comma may be a decimal mark or group thousands. Use a point.");
    }
  }
}

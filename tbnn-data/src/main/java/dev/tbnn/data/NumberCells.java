package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file. The decimal mark is a point or a comma, and one file has one.
 * Digits are never grouped, so a file in which every comma might be grouping thousands is refused.
 */
final class NumberCells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final Table table;
  private char mark;
  private String firstMarked = "";
  private boolean certain;

  NumberCells(Table table) {
    this.table = table;
    certain = table.hasDecimalCommas();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(normalised(cell)).matches();
  }

  /** Allows a typographic minus and Fortran's exponent letter. */
  private static String normalised(String cell) {
    return cell.replace('\u2212', '-').replace(',', '.').replace('D', 'e').replace('d', 'e');
  }

  double read(String cell, String column) {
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
    }
    return value;
  }

  private void noteMark(String cell, String column) {
    char found = cell.indexOf(',') >= 0 ? ',' : '.';
    if (mark == 0) {
      mark = found;
      firstMarked = table.place() + " has " + cell;
    } else if (found != mark) {
      throw table.error(
          column
              + " is "
              + cell
              + ", but "
              + firstMarked
              + ". Use one decimal mark, and no separator of thousands");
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

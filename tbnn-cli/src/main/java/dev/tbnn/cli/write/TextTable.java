package dev.tbnn.cli.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns, for a person to read. */
public final class TextTable {
  private final List<String[]> rows = new ArrayList<>();

  public TextTable(String... headings) {
    rows.add(headings);
  }

  public void row(String... cells) {
    rows.add(cells);
  }

  List<String[]> rows() {
    return rows;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).length];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row[i].length())));
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        text.append(row[i]);
        text.append(i + 1 < row.length ? " ".repeat(widths[i] - row[i].length() + 2) : "\n");
      }
    }
    return text.toString();
  }
}

package dev.tbnn.cli.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Collection;
import java.util.function.Consumer;

/** Builds CSV lines of numbers, the product's own names, and texts. */
public final class CsvLine {
  private final Consumer<CharSequence> out;
  private final StringBuilder line = new StringBuilder();

  public CsvLine(Consumer<CharSequence> out) {
    this.out = out;
  }

  public CsvLine name(String name) {
    line.append(name).append(',');
    return this;
  }

  /** Any text: quoted if need be, and never a formula to a spreadsheet. */
  public CsvLine text(String text) {
    String inert = text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
    return name(inert.matches("[\\w.-]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"');
  }

  public CsvLine names(Collection<String> names) {
    names.forEach(this::name);
    return this;
  }

  /** The shortest text that reads back as this double; an empty cell if it is not finite. */
  public CsvLine number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      line.append((long) value);
    } else if (Double.isFinite(value)) {
      line.append(NumberOutput.toString(value, true));
    }
    return name("");
  }

  public CsvLine numbers(double[] values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  public CsvLine flag(boolean value) {
    return name(value ? "1" : "0");
  }

  public CsvLine blanks(int count) {
    line.append(",".repeat(count));
    return this;
  }

  public void end() {
    line.setCharAt(line.length() - 1, '\n');
    out.accept(line);
    line.setLength(0);
  }
}

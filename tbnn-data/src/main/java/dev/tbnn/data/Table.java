package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The rows under a header, one at a time, from a text file or a workbook. */
interface Table extends AutoCloseable {
  /** Titles and notes may fill so many lines above the header. */
  int MAX_LINES_ABOVE_HEADER = 200;

  /** A row above the header, and its line. */
  record Row(List<String> cells, long line) {}

  /** The number of cells up to the last that is not empty. */
  static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  List<String> header();

  /** Whether a comma in a number can only be a decimal mark. */
  boolean hasDecimalCommas();

  /** The next row that holds anything and is no comment, as it is. */
  Optional<List<String>> nextRow();

  /** The line of the latest row. */
  long line();

  /** The file and a line in it. */
  String place(long line);

  default String place() {
    return place(line());
  }

  /** The rows above the header that hold anything. */
  default List<Row> above() {
    return List.of();
  }

  /** The digest of the file's bytes. Ask once, after the last row. */
  String sha256();

  @Override
  void close();

  /** The Poisson's ratio that the file states for its test. */
  default OptionalDouble poisson() {
    return OptionalDouble.empty();
  }

  /** The next row, with a cell for each of the header's. */
  default Optional<List<String>> next() {
    return nextRow().map(this::aligned);
  }

  default List<String> aligned(List<String> cells) {
    if (cells.size() < filled(header()) || filled(cells) > header().size()) {
      throw error("the row has " + cells.size() + " cells, but the header has " + header().size());
    }
    return cells;
  }

  default BadInputException error(String cause) {
    return new BadInputException(place() + ": " + cause + ".");
  }
}

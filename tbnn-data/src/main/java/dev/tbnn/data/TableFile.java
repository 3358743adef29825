package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where a table is.
 *
 * @param file a text file or a workbook
 * @param sheet a workbook's sheet, or an empty text for the one that has the header
 * @param headerRow the header's line, or 0 if it is to be found
 */
record TableFile(Path file, String sheet, int headerRow) {
  /** Opens the table at the first row that is a header; empty if there is none. */
  Optional<Table> open(Predicate<List<String>> isHeader) {
    return InputFiles.isZip(file)
        ? Sheet.open(file, sheet, headerRow, isHeader)
        : DelimitedFile.open(file, headerRow, isHeader);
  }

  /** The file, and the line at which the search for the header starts. */
  String place() {
    return file + ", line " + Math.max(1, headerRow);
  }

  /**
   * Counts a text file's lines, far faster than they could be parsed.
   *
   * @return about how many rows there are, or 0 for a workbook or a pipe
   * @throws BadInputException if they are over the limit by more than titles and comments explain
   */
  long countRows(int limit) {
    if (!Files.isRegularFile(file) || InputFiles.isZip(file)) {
      return 0;
    }
    long rows = 0;
    boolean hasDigit = false;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        for (int i = 0; i < count; i++) {
          boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
          rows += ends && hasDigit ? 1 : 0;
          hasDigit = !ends && (hasDigit || (buffer[i] >= '0' && buffer[i] <= '9'));
        }
        if (rows > limit + 10_000L) {
          throw new BadInputException(file + ": " + tooManyRows(limit) + ".");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    return rows;
  }

  static String tooManyRows(int limit) {
    return String.format(
        Locale.ROOT,
        "it is over the limit of %,d rows. Keep only every second row, or fewer",
        limit);
  }
}

package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Sha256;
import dev.tbnn.api.io.TextSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text table, one at a time. The header is the first line that some separator splits
 * into cells that the caller accepts; titles above it, empty rows and # comments are passed over.
 */
final class DelimitedFile implements Table {
  private static final int MAX_ROW_CHARACTERS = 100_000;

  private static final String SEPARATORS = "\t;|, ";

  private final Path file;
  private final MessageDigest digest = Sha256.newDigest();
  private final BufferedReader reader;
  private long charactersInRow;
  private long line;
  private long headerLine;
  private char separator;
  private List<String> header = List.of();
  private @Nullable CSVParser parser;
  private Iterator<CSVRecord> records = Collections.emptyIterator();

  private DelimitedFile(Path file, InputStream bytes) throws IOException {
    this.file = file;
    reader =
        new BufferedReader(
            new ProxyReader(TextSource.decode(new DigestInputStream(bytes, digest), file)) {
              @Override
              protected void afterRead(int count) {
                charactersInRow += count;
                if (charactersInRow > MAX_ROW_CHARACTERS) {
                  line++;
                  throw error("a row is over 100,000 characters long, or a quote is not closed");
                }
              }
            });
  }

  /** Opens a table; empty if there is no header. */
  static Optional<Table> open(Path file, Predicate<List<String>> isHeader) {
    try {
      InputStream bytes = Files.newInputStream(file);
      try {
        DelimitedFile table = new DelimitedFile(file, bytes);
        if (table.findHeader(isHeader)) {
          return Optional.of(table);
        }
        bytes.close();
        return Optional.empty();
      } catch (IOException | BadInputException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private boolean findHeader(Predicate<List<String>> isHeader) throws IOException {
    for (String text; line < MAX_LINES_ABOVE_HEADER && (text = reader.readLine()) != null; ) {
      headerLine = ++line;
      charactersInRow = 0;
      for (int i = 0; i < SEPARATORS.length(); i++) {
        separator = SEPARATORS.charAt(i);
        header = split(text.replaceFirst("^\\s*#", ""));
        if (isHeader.test(header)) {
          parser = format().parse(reader);
          records = parser.iterator();
          return true;
        }
      }
    }
    if (line == 0) {
      throw new BadInputException(file + ", line 1: the file is empty.");
    }
    return false;
  }

  private List<String> split(String text) throws IOException {
    if (separator == ' ' && text.matches("(?=.*\\p{L}{2}).*[,;\t|].*") && !text.contains("  ")) {
      // Spaces lie within the headings of a table that has another separator.
      return List.of();
    } else if (separator == ' '
        && text.matches(".*\\S {2,}\\S.*")
        && text.matches(".*\\S \\p{L}.*")) {
      // Aligned columns, whose headings have several words.
      return List.of(text.strip().split(" {2,}"));
    }
    try (CSVParser one = format().parse(new StringReader(text))) {
      return one.stream().findFirst().map(this::cells).orElse(List.of());
    } catch (UncheckedIOException notThisSeparator) {
      return List.of();
    }
  }

  private CSVFormat format() {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(separator != ' ')
        .get();
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String raw : record) {
      String cell = raw.replace('\u00A0', ' ').strip();
      boolean unit = cell.startsWith("[") || cell.startsWith("(");
      if (separator == ' ' && unit && parser == null && !cells.isEmpty()) {
        cells.add(cells.remove(cells.size() - 1) + cell);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean hasDecimalCommas() {
    return separator == ';';
  }

  @Override
  public Optional<List<String>> nextRow() {
    try {
      while (parser != null) {
        line = headerLine + parser.getCurrentLineNumber() + 1;
        charactersInRow = 0;
        if (!records.hasNext()) {
          break;
        }
        List<String> cells = cells(records.next());
        if (Table.filled(cells) > 0 && !cells.get(0).matches("#(?![A-Z/0]+[!?]?$).*")) {
          return Optional.of(cells);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw error("a quote is not closed, or text follows one");
    }
  }

  @Override
  public String place() {
    return file + ", line " + line;
  }

  @Override
  public String sha256() {
    return HexFormat.of().formatHex(digest.digest());
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}

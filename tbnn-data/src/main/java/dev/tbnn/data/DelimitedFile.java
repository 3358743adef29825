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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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

  /** The most line breaks within a header. */
  private static final int MAX_BREAKS = 40;

  private static final Pattern COMMENT = Pattern.compile("(?s)#(?![A-Z/0]+[!?]?$).*");
  private static final String SEPARATORS = "\t;|, ";

  private final Path file;
  private final MessageDigest digest = Sha256.newDigest();
  private final BufferedReader reader;
  private final Map<Long, String> linesAbove = new LinkedHashMap<>();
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
              /** In small pieces, so that the count is about one row's. */
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 8192));
              }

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
  static Optional<Table> open(Path file, int headerRow, Predicate<List<String>> isHeader) {
    try {
      InputStream bytes = Files.newInputStream(file);
      try {
        DelimitedFile table = new DelimitedFile(file, bytes);
        if (table.findHeader(headerRow, isHeader)) {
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

  private boolean findHeader(int wanted, Predicate<List<String>> isHeader) throws IOException {
    for (String text;
        line < (wanted > 0 ? wanted : MAX_LINES_ABOVE_HEADER)
            && (text = reader.readLine()) != null; ) {
      headerLine = ++line;
      charactersInRow = 0;
      if (line >= wanted && (startsWrappedHeader(text, isHeader) || startsTable(text, isHeader))) {
        parser = format().parse(reader);
        records = parser.iterator();
        return true;
      }
      linesAbove.put(line, text);
      linesAbove.remove(line - MAX_LINES_ABOVE_HEADER);
    }
    if (line == 0) {
      throw new BadInputException(file + ", line 1: the file is empty.");
    }
    return false;
  }

  private boolean startsTable(String text, Predicate<List<String>> isHeader) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      separator = SEPARATORS.charAt(i);
      header = split(text);
      if (isHeader.test(header)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a header with line breaks in its quoted headings starts here. If not, nothing is
   * consumed.
   */
  private boolean startsWrappedHeader(String start, Predicate<List<String>> isHeader)
      throws IOException {
    reader.mark(2 * MAX_ROW_CHARACTERS);
    StringBuilder text = new StringBuilder(start);
    int more = 0;
    for (String next;
        more < MAX_BREAKS
            && text.chars().filter(c -> c == '"').count() % 2 == 1
            && (next = reader.readLine()) != null;
        more++) {
      text.append(' ').append(next);
    }
    if (more > 0 && startsTable(text.toString(), isHeader)) {
      headerLine += more;
      return true;
    }
    reader.reset();
    return false;
  }

  @Override
  public List<Row> above() {
    List<Row> rows = new ArrayList<>();
    linesAbove.forEach(
        (at, text) -> {
          List<String> cells = split(text);
          rows.add(new Row(cells.isEmpty() ? List.of(trimmed(text)) : cells, at));
        });
    rows.removeIf(row -> Table.filled(row.cells()) == 0);
    return rows;
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00A0', ' ').replace('\0', ' ').strip();
  }

  private List<String> split(String whole) {
    String text = whole.replaceFirst("^\\s*#", "");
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
    } catch (IOException | UncheckedIOException notThisSeparator) {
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
      String cell = trimmed(raw);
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
        if (Table.filled(cells) > 0
            && !(cells.get(0).startsWith("#") && COMMENT.matcher(cells.get(0)).matches())) {
          return Optional.of(cells);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw error("a quote is not closed, or text follows one");
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(long at) {
    return file + ", line " + at;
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

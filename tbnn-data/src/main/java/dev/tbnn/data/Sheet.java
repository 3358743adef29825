package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** A table in an xlsx workbook. A formula gives the value that was saved with it. */
final class Sheet implements Table {
  private static final int MAX_BYTES = 64 << 20;
  private static final long MAX_UNPACKED_BYTES = 256 << 20;

  private final Path file;
  private final String name;
  private final ReadableWorkbook workbook;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final List<Row> above = new ArrayList<>();
  private List<String> header = List.of();
  private int line;

  private Sheet(Path file, ReadableWorkbook workbook, org.dhatim.fastexcel.reader.Sheet sheet)
      throws IOException {
    this.file = file;
    this.workbook = workbook;

    name = sheet.getName();
    rows = sheet.openStream().iterator();
  }

  static Optional<Table> open(
      Path file, String wanted, int headerRow, Predicate<List<String>> isHeader) {
    List<Sheet> found = find(file, wanted, headerRow, isHeader);
    if (found.size() > 1) {
      found.get(0).close();
      throw new BadInputException(
          file
              + ": the sheets "
              + found.stream().map(sheet -> sheet.name).toList()
              + " all hold data. Name one with `withSheet`, or several if they are replicates.");
    }
    return found.stream().findFirst().map(Table.class::cast);
  }

  /** The names of the sheets that have a header. */
  static List<String> names(Path file, int headerRow, Predicate<List<String>> isHeader) {
    List<Sheet> found = find(file, "", headerRow, isHeader);
    found.stream().findFirst().ifPresent(Sheet::close);
    return found.stream().map(sheet -> sheet.name).toList();
  }

  /** They share one workbook, which stays open if there are any. */
  private static List<Sheet> find(
      Path file, String wanted, int headerRow, Predicate<List<String>> isHeader) {
    List<Sheet> found = new ArrayList<>();
    try {
      ReadableWorkbook workbook = workbook(file);
      try {
        List<String> names =
            workbook.getSheets().map(org.dhatim.fastexcel.reader.Sheet::getName).toList();
        if (!wanted.isEmpty() && !names.contains(wanted)) {
          throw new BadInputException(
              file + ": there is no sheet " + wanted + ", only " + names + ".");
        }
        for (org.dhatim.fastexcel.reader.Sheet part : workbook.getSheets().toList()) {
          if (wanted.isEmpty() || wanted.equals(part.getName())) {
            Optional.of(new Sheet(file, workbook, part))
                .filter(sheet -> sheet.findHeader(headerRow, isHeader))
                .ifPresent(found::add);
          }
        }
        return found;
      } finally {
        if (found.isEmpty()) {
          workbook.close();
        }
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static ReadableWorkbook workbook(Path file) throws IOException {
    InputFiles.requireAtMost(file, Files.size(file), MAX_BYTES);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long left = MAX_UNPACKED_BYTES;
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= IOUtils.skip(in, left + 1);
        }
        if (left < 0) {
          throw new BadInputException(
              file + ": it unpacks to over 256 MiB. Save the table as CSV.");
        }
      }
      boolean hasStyles =
          zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\w*\\.xml"));
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
    }
  }

  private static BadInputException damaged(Path file, Exception cause) {
    return cause instanceof BadInputException located
        ? located
        : new BadInputException(
            file + ": this is no xlsx workbook, or a damaged one. Save the table as xlsx or CSV.",
            cause);
  }

  private boolean findHeader(int wanted, Predicate<List<String>> isHeader) {
    while ((wanted > 0 ? line < wanted : above.size() < MAX_LINES_ABOVE_HEADER) && rows.hasNext()) {
      header = cells(rows.next());
      if ((wanted == 0 || line == wanted) && isHeader.test(header)) {
        return true;
      }
      if (Table.filled(header) > 0) {
        above.add(new Row(header, line));
      }
    }
    return false;
  }

  @Override
  public List<Row> above() {
    return above;
  }

  private List<String> cells(org.dhatim.fastexcel.reader.Row row) {
    line = row.getRowNum();
    return IntStream.range(0, Math.max(header.size(), row.getCellCount()))
        .mapToObj(i -> row.getOptionalCell(i).map(Sheet::text).orElse(""))
        .toList();
  }

  /** A cell that shows 20 % holds 0.2. It keeps its sign, so that it is not divided twice. */
  private static String text(Cell cell) {
    String format =
        Objects.toString(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", "");
    if (cell.getValue() instanceof BigDecimal number) {
      if (format.matches("(?i)[ymd\\W]*(yy|dd|mmm|d\\W+m|m\\W+d)[ymd\\W]*")) {
        return "a date";
      }
      return format.contains("%") ? number.scaleByPowerOfTen(2) + "%" : number.toString();
    }
    boolean unsaved = cell.getType() == CellType.FORMULA && cell.getText().isEmpty();
    return unsaved
        ? "a formula with no saved value"
        : cell.getText().replace('\u00A0', ' ').strip();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean hasDecimalCommas() {
    return false;
  }

  @Override
  public Optional<List<String>> nextRow() {
    try {
      while (rows.hasNext()) {
        List<String> cells = cells(rows.next());
        if (Table.filled(cells) > 0 && !cells.get(0).startsWith("# ")) {
          return Optional.of(cells);
        }
      }
      return Optional.empty();
    } catch (RuntimeException e) {
      throw damaged(file, e);
    }
  }

  /** Cells cannot slip in a sheet, so notes beside the table do no harm. */
  @Override
  public List<String> aligned(List<String> cells) {
    return cells;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(long at) {
    return file + ", sheet " + name + ", line " + at;
  }

  @Override
  public String sha256() {
    return Sha256.of(InputFiles.read(file, MAX_BYTES));
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}

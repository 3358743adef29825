package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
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
import org.dhatim.fastexcel.reader.Row;

/** A table in an xlsx workbook. A formula gives the value that was saved with it. */
final class Sheet implements Table {
  private static final int MAX_BYTES = 64 << 20;
  private static final long MAX_UNPACKED_BYTES = 256 << 20;

  private final Path file;
  private final String name;
  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private final String sha256;
  private List<String> header = List.of();
  private int line;

  private Sheet(
      Path file, ReadableWorkbook workbook, org.dhatim.fastexcel.reader.Sheet sheet, String sha256)
      throws IOException {
    this.file = file;
    this.workbook = workbook;
    this.sha256 = sha256;
    name = sheet.getName();
    rows = sheet.openStream().iterator();
  }

  static Optional<Table> open(Path file, String wanted, Predicate<List<String>> isHeader) {
    byte[] bytes = InputFiles.read(file, MAX_BYTES);
    try {
      requireModestContent(file);
      ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
      List<String> names =
          workbook.getSheets().map(org.dhatim.fastexcel.reader.Sheet::getName).toList();
      if (!wanted.isEmpty() && !names.contains(wanted)) {
        throw new BadInputException(
            file + ": there is no sheet " + wanted + ", only " + names + ".");
      }
      String sha256 = Sha256.of(bytes);
      List<Sheet> found = new ArrayList<>();
      for (org.dhatim.fastexcel.reader.Sheet part : workbook.getSheets().toList()) {
        if (wanted.isEmpty() || wanted.equals(part.getName())) {
          Optional.of(new Sheet(file, workbook, part, sha256))
              .filter(sheet -> sheet.findHeader(isHeader))
              .ifPresent(found::add);
        }
      }
      if (found.size() > 1) {
        throw new BadInputException(
            file
                + ": the sheets "
                + found.stream().map(sheet -> sheet.name).toList()
                + " all hold data. Name one with `withSheet`.");
      }
      return found.stream().findFirst().map(Table.class::cast);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static void requireModestContent(Path file) throws IOException {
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
    }
  }

  private static BadInputException damaged(Path file, Exception cause) {
    return cause instanceof BadInputException located
        ? located
        : new BadInputException(
            file + ": this is no xlsx workbook, or a damaged one. Save the table as xlsx or CSV.",
            cause);
  }

  private boolean findHeader(Predicate<List<String>> isHeader) {
    for (int count = 0; count < MAX_LINES_ABOVE_HEADER && rows.hasNext(); count++) {
      header = cells(rows.next());
      if (isHeader.test(header)) {
        return true;
      }
    }
    return false;
  }

  private List<String> cells(Row row) {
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
  public String place() {
    return file + ", sheet " + name + ", line " + line;
  }

  @Override
  public String sha256() {
    return sha256;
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

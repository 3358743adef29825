package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a lab table as blocks of numbers, with text between them and after them. */
final class LabTable {
  /** The most rows of a file. Replicates side by side each count. */
  static final int MAX_ROWS = 2_000_000;

  private static final int MAX_BLOCKS = 200;
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)(max|min|mean|average|avg|peak|std|sum|total|mittel)\\D*");

  /**
   * A curve and its specimen.
   *
   * @param sizes from the top of the file, its block and its rows
   */
  record Entry(RawCurve curve, HeaderSizes sizes) {}

  private final Table table;
  private final NumberCells numbers;
  private final Curve.Mode mode;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final List<LabBlock> blocks = new ArrayList<>();

  /** The rows of text since the last row of numbers, and the error if they only interrupt it. */
  private final List<Table.Row> text = new ArrayList<>();

  private String interruption = "";

  LabTable(Table table, Curve.Mode mode, ReadOptions options, Consumer<String> notes) {
    this.table = table;
    this.mode = mode;
    this.options = options;
    this.notes = notes;
    numbers = new NumberCells(table);
  }

  /** The curves, in the file's order. The argument takes the count of rows read so far. */
  List<Entry> read(LongConsumer progress) {
    LabHeader header = LabHeader.read(table, options.headerRow > 0);
    start(header);
    long points = 0;
    long rows = 0;
    for (Optional<List<String>> row = header.firstRow(); row.isPresent(); row = table.nextRow()) {
      if (isText(row.get())) {
        remember(row.get());
        continue;
      } else if (!text.isEmpty()) {
        resume(row.get());
      }
      points += block().add(row.get());
      if (points > MAX_ROWS) {
        throw table.error(TableFile.tooManyRows(MAX_ROWS));
      }
      if (++rows % 10_000 == 0) {
        progress.accept(rows);
      }
    }
    if (!text.isEmpty()) {
      notes.accept(
          table.place(text.get(0).line())
              + ": passed over the rest of the file, which holds no complete point.");
    }
    List<Entry> entries = entries();
    numbers.requireCertainMark();
    return entries;
  }

  private LabBlock block() {
    return blocks.get(blocks.size() - 1);
  }

  private void start(LabHeader header) {
    if (blocks.size() == MAX_BLOCKS) {
      throw table.error("a file has at most " + MAX_BLOCKS + " blocks");
    }
    blocks.add(new LabBlock(table, numbers, header, mode, options, notes));
  }

  /**
   * Words, a row of statistics, a specimen's size, or a row in which the curve's columns have run
   * out.
   */
  private boolean isText(List<String> cells) {
    boolean startsWithWord = !cells.get(0).isEmpty() && Character.isLetter(cells.get(0).charAt(0));
    if ((startsWithWord && STATISTIC.matcher(cells.get(0)).matches())
        || block().emptyCell(cells).isPresent()) {
      return true;
    }
    if (!block().startsWithNumber(cells)
        || (startsWithWord && Table.filled(cells) < Table.filled(table.header()))) {
      return LabHeader.isText(cells)
          || (startsWithWord
              && (!text.isEmpty()
                  || isAboutSpecimen(cells)
                  || Table.filled(cells) < Table.filled(table.header())));
    }
    return startsWithWord
        && !text.isEmpty()
        && block()
            .header()
            .firstRow()
            .filter(first -> NumberCells.isNumber(first.get(0)))
            .isPresent();
  }

  private static boolean isAboutSpecimen(List<String> cells) {
    return SpecimenLabel.isTitle(cells) || !new HeaderSizes(List.of(cells)).isEmpty();
  }

  private void remember(List<String> cells) {
    if (text.isEmpty()) {
      interruption =
          table.place()
              + ": "
              + block()
                  .emptyCell(cells)
                  .filter(cause -> !LabHeader.isText(cells))
                  .orElse("text interrupts the numbers. Put each test in a file of its own.");
    }
    if (text.size() < Table.MAX_LINES_ABOVE_HEADER) {
      text.add(new Table.Row(cells, table.line()));
    }
  }

  /** Numbers may follow text that repeats the header, or names a specimen or a cycle. */
  private void resume(List<String> firstRow) {
    List<List<String>> rows = text.stream().map(Table.Row::cells).toList();
    LabHeader first = blocks.get(0).header();
    OptionalInt names =
        IntStream.range(0, rows.size()).filter(at -> repeats(first, rows.get(at))).findFirst();
    List<List<String>> above = rows.subList(0, names.orElse(rows.size()));
    boolean isCycle =
        above.stream()
                .anyMatch(
                    cells -> cells.get(0).matches("(?i)(cycle|zyklus|ciclo|(un)?loading)\\b.*"))
            && above.stream().noneMatch(SpecimenLabel::isTitle);
    List<String> titles = Stream.of(first.above(), above).map(part -> part.toString()).toList();
    if (SpecimenLabel.nameDifferentTests(titles)
        || (names.isEmpty() && !isCycle && above.stream().noneMatch(SpecimenLabel::isTitle))) {
      throw new BadInputException(interruption);
    } else if (!isCycle) {
      int at = names.orElse(-1);
      start(
          at < 0
              ? new LabHeader(first.line(), first.headings(), above, Optional.of(firstRow))
              : LabHeader.of(
                  text.get(at).line(),
                  above,
                  rows.get(at),
                  rows.subList(at + 1, rows.size()),
                  Optional.of(firstRow)));
    }
    text.clear();
  }

  private boolean repeats(LabHeader header, List<String> cells) {
    return Table.filled(cells) >= 2
        && (LabColumns.isHeader(cells, options)
            || header.headings().stream()
                .map(Heading::text)
                .filter(name -> !name.isEmpty())
                .toList()
                .equals(cells.subList(0, Table.filled(cells))));
  }

  private List<Entry> entries() {
    List<RawCurve> curves = new ArrayList<>();
    List<LabBlock> owners = new ArrayList<>();
    for (LabBlock block : blocks) {
      List<RawCurve> own = block.curves();
      if (own.size() == 1
          && !curves.isEmpty()
          && continues(curves.get(curves.size() - 1), own.get(0))) {
        curves.get(curves.size() - 1).append(own.get(0));
      } else {
        curves.addAll(own);
        owners.addAll(Collections.nCopies(own.size(), block));
      }
    }
    HeaderSizes top = blocks.get(0).sizes();
    return IntStream.range(0, curves.size())
        .mapToObj(
            i -> {
              HeaderSizes own = curves.get(i).sizes();
              return new Entry(
                  curves.get(i),
                  top.behind(
                      owners.get(i).equals(blocks.get(0))
                          ? own
                          : owners.get(i).sizes().behind(own, 0, 1),
                      i,
                      curves.size()));
            })
        .toList();
  }

  /** A header that is repeated on each page leaves the curve where it was. */
  private static boolean continues(RawCurve earlier, RawCurve later) {
    double[] x = earlier.column(0);
    double start = later.column(0)[0];
    return later.label().isEmpty()
        && earlier.columns().equals(later.columns())
        && Math.abs(start - x[x.length - 1]) < Math.abs(start - x[0]) / 2;
  }
}

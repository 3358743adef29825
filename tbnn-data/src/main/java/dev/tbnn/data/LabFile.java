package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * A lab file as it was understood.
 *
 * @param file where it came from
 * @param curves one, or one for each replicate
 * @param sha256 the digest of the file
 * @param notes how it was read, what was left out, and what is in doubt
 */
public record LabFile(Path file, List<LabCurve> curves, String sha256, List<String> notes) {
  /** Copies the lists. */
  public LabFile {
    curves = List.copyOf(curves);
    notes = List.copyOf(notes);
  }

  /**
   * Reads a text table, a workbook or an Abaqus file.
   *
   * @throws BadInputException with the line, if it is damaged or could mean two things
   */
  public static LabFile read(Path file, Curve.Mode mode, ReadOptions options) {
    return read(file, mode, options, Progress.NONE);
  }

  /** The same, with progress in rows. */
  public static LabFile read(Path file, Curve.Mode mode, ReadOptions options, Progress progress) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a lab file must be a plain file.");
    }
    List<String> notes = new ArrayList<>();
    List<LabTable.Entry> entries = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    String sha256 = "";
    List<String> sheets = sheets(file, options);
    for (String sheet : sheets) {
      TableFile source = new TableFile(file, sheet, options.headerRow);
      long total = source.countRows(LabTable.MAX_ROWS);
      try (Table table = LabHeader.open(source, mode, options)) {
        for (LabTable.Entry entry :
            new LabTable(table, mode, options, notes::add)
                .read(rows -> progress.update(rows, Math.max(rows, total)))) {
          entries.add(entry);
          labels.add(((sheets.size() > 1 ? sheet : "") + " " + entry.curve().label()).strip());
        }
        sha256 = table.sha256();
      }
    }
    if (SpecimenLabel.nameDifferentTests(labels) && options.sheets.size() < 2) {
      throw entries
          .get(0)
          .curve()
          .headerError(labels + " are different tests. Put each in a file of its own");
    }
    List<String> all = new ArrayList<>();
    List<LabCurve> curves = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      String label =
          entries.size() == 1
              ? ""
              : ", "
                  + (Collections.frequency(labels, labels.get(i)) > 1
                      ? (labels.get(i) + " block " + (i + 1)).strip()
                      : labels.get(i));
      curves.add(curve(file, label, entries, i, mode, options, all));
    }
    all.addAll(notes);
    return new LabFile(file, curves, sha256, all);
  }

  /** Sheets with names such as "Specimen 2" are replicates. Any others may be different tests. */
  private static List<String> sheets(Path file, ReadOptions options) {
    if (!InputFiles.isZip(file)) {
      return List.of("");
    } else if (!options.sheets.isEmpty()) {
      return options.sheets;
    }
    List<String> found =
        Sheet.names(file, options.headerRow, cells -> LabColumns.isHeader(cells, options));
    return found.size() > 1
            && found.stream()
                .allMatch(
                    name ->
                        SpecimenLabel.isTitle(List.of(name)) && name.matches("(?i)(?!test|run).*"))
        ? found
        : List.of("");
  }

  private static LabCurve curve(
      Path file,
      String label,
      List<LabTable.Entry> entries,
      int index,
      Curve.Mode mode,
      ReadOptions options,
      List<String> notes) {
    RawCurve raw = entries.get(index).curve();
    List<String> own = new ArrayList<>();
    Consumer<String> atHeader = note -> own.add(raw.headerPlace() + label + ": " + note + ".");
    LabConversion conversion =
        new LabConversion(
            raw,
            new SpecimenSize(entries, index, mode, options, atHeader),
            mode,
            options,
            atHeader);
    notes.add(
        file
            + label
            + ": read "
            + raw.rows()
            + " rows as a"
            + (mode == Curve.Mode.EQUIBIAXIAL ? "n " : " ")
            + mode.id()
            + " test, with "
            + conversion.description()
            + ".");
    notes.addAll(own);
    List<Curve.Point> points =
        Cleaning.points(
            conversion.trace(),
            options,
            note -> notes.add(file + label + ": " + note + "."),
            cause -> raw.error(0, cause));
    if (points.size() < Math.min(2, raw.rows()) || (entries.size() > 1 && points.size() < 2)) {
      throw raw.error(
          0,
          "this curve has only one point of loading"
              + (options.zero.isEmpty() && raw.rows() > 1
                  ? ". If it was not zeroed, pass `withZero(FIRST)`"
                  : ""));
    }
    try {
      return new LabCurve(
          file.getFileName() + label,
          new Curve(mode, points, options.axes),
          raw.poisson(),
          conversion.isInMegapascals(),
          conversion.trace().record(points));
    } catch (IllegalArgumentException invalid) {
      throw raw.error(0, "from this zero, " + invalid.getMessage());
    }
  }

  /** The notes that say what is in doubt. */
  public List<String> warnings() {
    return notes.stream().filter(note -> note.contains(": warning: ")).toList();
  }
}

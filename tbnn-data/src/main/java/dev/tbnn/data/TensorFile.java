package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Status;
import dev.tbnn.training.DataPoint;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A table of states, with or without stresses, read a row at a time. F is preferred to C, and S to
 * P to sigma. A table with no column off the diagonal holds principal values.
 */
public final class TensorFile implements AutoCloseable {
  private final Table table;
  private final NumberCells numbers;
  private final Quantity kinematics;
  private final Optional<Quantity> measure;
  private final boolean diagonal;
  private final List<Optional<TensorHeader.Column>> stateColumns;
  private final List<Optional<TensorHeader.Column>> stressColumns;
  private final Map<String, StressUnit> units = new LinkedHashMap<>();
  private Optional<List<String>> ahead;
  private List<String> row = List.of();
  private double[] state = {};

  private TensorFile(Table table, boolean withStress) {
    this.table = table;
    numbers = new NumberCells(table);
    TensorHeader header = new TensorHeader(table);
    kinematics =
        header
            .first(Quantity.F, Quantity.C)
            .orElseThrow(() -> table.error("there are no columns F11 ... F33 or C11 ... C23"));
    measure = withStress ? header.first(Quantity.S, Quantity.P, Quantity.SIGMA) : Optional.empty();
    if (withStress && measure.isEmpty()) {
      throw table.error("there are no columns S11 ... S23, P11 ... P33 or sigma11 ... sigma23");
    }
    diagonal = header.isDiagonal(kinematics) && measure.map(header::isDiagonal).orElse(true);
    stateColumns = header.locate(kinematics, diagonal);
    stressColumns = measure.map(stress -> header.locate(stress, diagonal)).orElse(List.of());
    readUnits(TensorHeader.Column::unit);
    ahead = table.next();
    if (ahead.isPresent() && isUnitRow(ahead.get())) {
      List<String> cells = ahead.get();
      readUnits(column -> Units.bare(cells.get(column.index())));
      ahead = table.next();
    }
    if (ahead.isEmpty()) {
      throw table.error("no data follow the header");
    }
    if (!units.isEmpty()
        && units.size() < stressColumns.stream().flatMap(Optional::stream).count()) {
      throw table.error(
          "the header above gives a unit for " + units.keySet() + ", but not for all");
    }
  }

  /** Opens a table and reads its header. */
  public static TensorFile open(Path file, ReadOptions options, boolean withStress) {
    if (options.sheets.size() > 1) {
      throw new BadInputException(
          file + ": tensor data are on one sheet, but `withSheet` names " + options.sheets + ".");
    }
    TableFile source =
        new TableFile(file, options.sheets.stream().findFirst().orElse(""), options.headerRow);
    Table table =
        source
            .open(TensorHeader::isHeader)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.place()
                            + ": no header follows. A header names the columns F11 ... F33"
                            + " or C11 ... C23."));
    try {
      return new TensorFile(table, withStress);
    } catch (BadInputException e) {
      table.close();
      throw e;
    }
  }

  /** Moves to the next row, and returns false at the end. */
  public boolean next() {
    Optional<List<String>> next = ahead.or(table::next);
    ahead = Optional.empty();
    if (next.isEmpty()) {
      numbers.requireCertainMark();
      return false;
    }
    row = next.get();
    state = read(stateColumns);
    return true;
  }

  /** Either F or C. */
  public Quantity kinematics() {
    return kinematics;
  }

  /** The row's F or C, as written. */
  public double[] state() {
    return state;
  }

  /** The row's F, or √C. */
  public Deformation deformation() {
    return kinematics == Quantity.F ? Deformation.of(state) : Deformation.ofRightCauchyGreen(state);
  }

  /** The file and the line of the row. */
  public String place() {
    return table.place();
  }

  /** What a status means for this table's rows. */
  public String describe(Status status) {
    boolean indefinite = status == Status.INVERTED && kinematics == Quantity.C;
    return indefinite ? "C is not positive definite" : status.description();
  }

  /** The row as C and S, in {@link #unit}. */
  DataPoint point() {
    Deformation f = deformation();
    if (f.status() != Status.OK) {
      throw table.error(describe(f.status()));
    }
    double[] stress = read(stressColumns);
    try {
      return switch (measure.orElseThrow()) {
        case P -> DataPoint.ofFirstPiola(f, stress);
        case SIGMA -> DataPoint.ofCauchy(f, stress);
        default ->
            kinematics == Quantity.C
                ? new DataPoint(state, stress)
                : DataPoint.ofSecondPiola(f, stress);
      };
    } catch (IllegalArgumentException e) {
      throw table.error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the stresses are spatial, while the table does not give the rotation. */
  boolean assumesNoRotation() {
    return kinematics == Quantity.C && measure.orElse(Quantity.S) != Quantity.S;
  }

  /** The unit of the first stress column. The others are converted to it. */
  Optional<StressUnit> unit() {
    return units.values().stream().findFirst();
  }

  String sha256() {
    return table.sha256();
  }

  /** How the table is read, in words. */
  String description() {
    return (diagonal ? "principal values of " : "")
        + kinematics.description()
        + measure.map(stress -> " and " + stress.description()).orElse("")
        + unit().map(unit -> ", in " + unit.symbol()).orElse("")
        + (assumesNoRotation() ? ", for F = sqrt(C)" : "");
  }

  private boolean isUnitRow(List<String> cells) {
    return stateColumns.stream()
        .flatMap(Optional::stream)
        .map(column -> cells.get(column.index()))
        .noneMatch(cell -> cell.matches("(?i)[-+]?(nan|inf.*)") || NumberCells.isNumber(cell));
  }

  private void readUnits(Function<TensorHeader.Column, String> unitOf) {
    for (TensorHeader.Column column : stateColumns.stream().flatMap(Optional::stream).toList()) {
      if (!Heading.isPure(unitOf.apply(column))) {
        throw table.error(
            column.name() + " is in \"" + unitOf.apply(column) + "\", but has no unit");
      }
    }
    for (TensorHeader.Column column : stressColumns.stream().flatMap(Optional::stream).toList()) {
      String text = unitOf.apply(column);
      if (!Heading.isPure(text)) {
        units.put(column.name(), StressUnit.named(text, column.name(), table::error));
      }
    }
  }

  private double[] read(List<Optional<TensorHeader.Column>> columns) {
    double[] values = new double[columns.size()];
    for (int k = 0; k < values.length; k++) {
      if (columns.get(k).isPresent()) {
        TensorHeader.Column column = columns.get(k).get();
        StressUnit unit = units.get(column.name());
        values[k] = numbers.read(row.get(column.index()), column.name());
        values[k] *= unit == null ? 1 : unit.in(unit().orElseThrow());
      }
    }
    return values;
  }

  @Override
  public void close() {
    table.close();
  }
}

package dev.tbnn.cli.write;

import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.cli.read.Quantity;
import dev.tbnn.model.internal.store.JsonText;
import dev.tbnn.training.DataPoint;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The CSV tables that commands write. */
public final class Tables {
  private Tables() {}

  /** The names of a tangent's 36 entries. */
  public static List<String> tangentColumns(String prefix) {
    return IntStream.range(0, 36).mapToObj(k -> prefix + (k / 6 + 1) + (k % 6 + 1)).toList();
  }

  public static void data(List<DataPoint> points, Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    line.names(Quantity.C.columns()).names(Quantity.S.columns()).end();
    for (DataPoint point : points) {
      line.numbers(point.rightCauchyGreen()).numbers(point.stress()).end();
    }
  }

  public static void path(PathResult result, Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    line.name("load").names(Quantity.F.columns());
    line.names(Quantity.S.columns()).names(Quantity.SIGMA.columns());
    line.names(List.of("nominal_stress", "iterations", "in_domain")).end();
    for (PathPoint point : result.points()) {
      line.number(point.load()).numbers(point.deformation().toArray());
      line.numbers(point.stress()).numbers(point.cauchyStress()).number(point.nominalStress());
      line.number(point.iterations()).flag(point.inDomain()).end();
    }
  }

  /** Named values, as a JSON object or as a table of one row. */
  public static void summary(Map<String, Object> values, boolean json, Consumer<CharSequence> out) {
    if (json) {
      out.accept(JsonText.pretty(values));
      return;
    }
    CsvLine line = new CsvLine(out);
    line.names(values.keySet()).end();
    for (Object value : values.values()) {
      if (value instanceof Number number) {
        line.number(number.doubleValue());
      } else {
        line.name(value.toString());
      }
    }
    line.end();
  }
}

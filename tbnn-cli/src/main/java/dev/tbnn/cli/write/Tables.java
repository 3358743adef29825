package dev.tbnn.cli.write;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.data.Quantity;
import dev.tbnn.model.json.JsonText;
import dev.tbnn.training.Curve;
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

  /**
   * One curve as its columns; several with the name of the test first, and any names of specimens
   * last.
   */
  public static void curves(
      List<Curve> curves, List<String> specimens, Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    boolean several = curves.size() > 1;
    boolean biaxial = curves.stream().anyMatch(curve -> curve.mode() == Curve.Mode.BIAXIAL);
    Curve.Mode mode = several ? Curve.Mode.UNIAXIAL : curves.get(0).mode();
    boolean lateral = curves.stream().anyMatch(Curve::hasLateralStretch);
    line.names(several ? List.of("test") : List.of());
    line.names(
            biaxial
                ? List.of("stretch1", "stretch2", "nominal_stress1", "nominal_stress2")
                : List.of(
                    mode.load().quantity().replace(' ', '_'),
                    mode == Curve.Mode.VOLUMETRIC ? "pressure" : "nominal_stress"))
        .names(lateral ? List.of("lateral_stretch") : List.of())
        .names(specimens.isEmpty() ? List.of() : List.of("specimen"))
        .end();
    for (int c = 0; c < curves.size(); c++) {
      Curve curve = curves.get(c);
      for (Curve.Point point : curve.points()) {
        line.names(several ? List.of(curve.mode().id()) : List.of());
        double second = curve.mode() == Curve.Mode.BIAXIAL ? point.secondLoad() : Double.NaN;
        line.numbers(
                biaxial
                    ? new double[] {point.load(), second, point.stress(), point.secondStress()}
                    : new double[] {point.load(), point.stress()})
            .numbers(lateral ? new double[] {point.lateralStretch()} : new double[0]);
        (specimens.isEmpty() ? line : line.text(specimens.get(c).replace(",", ""))).end();
      }
    }
  }

  /** A biaxial path has its second nominal stress as a last column. */
  public static void path(PathResult result, boolean biaxial, Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    line.name("load").names(Quantity.F.columns());
    line.names(Quantity.S.columns()).names(Quantity.SIGMA.columns());
    line.names(List.of("nominal_stress", "iterations", "in_domain"))
        .names(biaxial ? List.of("nominal_stress2") : List.of())
        .end();
    for (PathPoint point : result.points()) {
      line.number(point.load()).numbers(point.deformation().toArray());
      line.numbers(point.stress()).numbers(point.cauchyStress()).number(point.nominalStress());
      line.number(point.iterations()).flag(point.inDomain());
      if (biaxial) {
        line.number(
            Tensors.multiply(point.deformation().toArray(), Tensors.full(point.stress()))[4]);
      }
      line.end();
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

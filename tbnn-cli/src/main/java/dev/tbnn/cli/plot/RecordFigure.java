package dev.tbnn.cli.plot;

import dev.tbnn.data.LabCurve;
import dev.tbnn.data.RawRecord;
import dev.tbnn.training.Curve;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Each test's raw record, with the points that were kept of it. */
public final class RecordFigure {
  private static final int MAX_PANELS = 24;

  private RecordFigure() {}

  public static Figure of(List<LabCurve> specimens) {
    Figure figure =
        new Figure(
                specimens.size() > MAX_PANELS
                    ? "The first " + MAX_PANELS + " records, and the points kept"
                    : "As recorded, and the points kept",
                Math.min(2, specimens.size()))
            .panelHeight(300);
    specimens.stream().limit(MAX_PANELS).forEach(specimen -> figure.add(chart(specimen).build()));
    return figure;
  }

  private static Chart chart(LabCurve specimen) {
    Curve.Mode mode = specimen.curve().mode();
    Chart chart =
        new Chart(
            specimen.name().replaceAll("\\p{Cc}", "?"),
            mode.load().quantity() + ", from the file's zero",
            (mode == Curve.Mode.VOLUMETRIC ? "pressure" : "nominal stress")
                + (specimen.megapascals() ? " (MPa)" : ""));
    RawRecord raw = specimen.raw();
    add(chart, "record", -1, Chart.Mark.LINE, raw.rows());
    add(
        chart,
        "kept",
        0,
        raw.kept().size() > 60 ? Chart.Mark.SPECKS : Chart.Mark.POINTS,
        raw.kept());
    raw.zero().ifPresent(zero -> add(chart, "new zero", 3, Chart.Mark.CROSSES, List.of(zero)));
    DoubleSummaryStatistics stresses =
        raw.rows().stream().mapToDouble(Curve.Point::stress).summaryStatistics();
    double margin = 0.05 * (stresses.getMax() - stresses.getMin());
    return margin > 0 ? chart.range(stresses.getMin() - margin, stresses.getMax() + margin) : chart;
  }

  private static void add(
      Chart chart, String name, int colour, Chart.Mark mark, List<Curve.Point> points) {
    chart.add(
        name,
        colour,
        mark,
        points.stream().mapToDouble(Curve.Point::load).toArray(),
        points.stream().mapToDouble(Curve.Point::stress).toArray());
  }
}

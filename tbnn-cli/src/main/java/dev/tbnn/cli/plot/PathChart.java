package dev.tbnn.cli.plot;

import dev.tbnn.api.Material;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.model.Model;
import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Nominal stress against load, with a learned material's training region shaded. */
public final class PathChart {
  private PathChart() {}

  /** The chart of a material's points. */
  public static JFreeChart of(Load load, Material material, List<PathPoint> points) {
    return of(load, material, Map.of(material.name(), points), Optional.empty());
  }

  /**
   * The chart of named results that share a material's unit and training region, with the true
   * law's curve if there is one.
   */
  public static JFreeChart of(
      Load load,
      Material material,
      Map<String, List<PathPoint>> results,
      Optional<List<PathPoint>> truth) {
    XYSeriesCollection curves = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    results.forEach(
        (shown, path) -> {
          int index = curves.getSeriesCount();
          double radius = 3.0 + 1.5 * index;
          curves.addSeries(series(shown, path));
          renderer.setSeriesPaint(index, Style.colour(index));
          renderer.setSeriesLinesVisible(index, truth.isEmpty());
          renderer.setSeriesShapesVisible(index, path.size() <= 100);
          renderer.setSeriesShape(
              index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        });
    truth.ifPresent(exact -> curves.addSeries(series("true law", exact)));
    renderer.setSeriesPaint(results.size(), Style.INK);
    renderer.setSeriesStroke(results.size(), new BasicStroke(1.4f));
    List<PathPoint> points = results.values().iterator().next();
    String stress = "nominal stress" + material.stressUnit().map(u -> " (" + u + ")").orElse("");
    XYPlot plot = new XYPlot(curves, Style.axis(load.quantity()), Style.axis(stress), renderer);
    if (material instanceof Model) {
      shadeTrainingRegion(points, plot);
    }
    return Style.chart(load.id(), plot, true);
  }

  private static XYSeries series(String name, List<PathPoint> points) {
    XYSeries series = new XYSeries(name);
    points.forEach(point -> series.add(point.load(), point.nominalStress(), false));
    return series;
  }

  private static void shadeTrainingRegion(List<PathPoint> points, XYPlot plot) {
    for (int first = 0, last = 0; first < points.size(); first = ++last) {
      if (points.get(first).inDomain()) {
        while (last + 1 < points.size() && points.get(last + 1).inDomain()) {
          last++;
        }
        double a = points.get(first).load();
        double b = points.get(last).load();
        IntervalMarker band = new IntervalMarker(Math.min(a, b), Math.max(a, b), Style.REGION);
        band.setOutlinePaint(Style.REGION);
        plot.addDomainMarker(band, Layer.BACKGROUND);
      }
    }
    LegendItemCollection legend = plot.getLegendItems();
    legend.add(new LegendItem("training region", Style.REGION));
    plot.setFixedLegendItems(legend);
  }
}

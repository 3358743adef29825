package dev.tbnn.cli.plot;

import java.awt.BasicStroke;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.renderer.DefaultPolarItemRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Closed curves of a radius against an angle. */
public final class PolarChart {
  private PolarChart() {}

  /** Each curve has its radii at equal steps around the circle, anticlockwise from the right. */
  public static JFreeChart of(String title, Map<String, double[]> curves) {
    XYSeriesCollection all = new XYSeriesCollection();
    DefaultPolarItemRenderer renderer = new DefaultPolarItemRenderer();
    renderer.setShapesVisible(false);
    curves.forEach(
        (name, radii) -> {
          XYSeries series = new XYSeries(name);
          IntStream.range(0, radii.length)
              .filter(step -> Double.isFinite(radii[step]))
              .forEach(step -> series.add(360.0 * step / radii.length, radii[step]));
          renderer.setSeriesPaint(all.getSeriesCount(), Style.colour(all.getSeriesCount()));
          renderer.setSeriesStroke(
              all.getSeriesCount(), new BasicStroke(2.6f - 0.7f * all.getSeriesCount()));
          all.addSeries(series);
        });
    NumberAxis radius = Style.axis("");
    radius.setAutoRangeIncludesZero(true);
    PolarPlot plot = new PolarPlot(all, radius, renderer);
    plot.setAngleOffset(0);
    plot.setCounterClockwise(true);
    plot.setAngleGridlinePaint(Style.GRID);
    plot.setRadiusGridlinePaint(Style.GRID);
    plot.setRadiusMinorGridlinesVisible(false);
    plot.setOutlineVisible(false);
    return Style.chart(title, plot, true);
  }
}

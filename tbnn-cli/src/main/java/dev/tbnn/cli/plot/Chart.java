package dev.tbnn.cli.plot;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Curves and points over two axes. Each series takes the next colour, unless it names one. */
public final class Chart {
  /** How a series is drawn. */
  public enum Mark {
    LINE,
    DASHES,
    POINTS,
    SPECKS,
    CROSSES,
    LINE_AND_POINTS
  }

  private final String title;
  private final XYSeriesCollection series = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private final XYPlot plot;
  private boolean logarithmic;

  public Chart(String title, String x, String y) {
    this.title = title;
    plot = new XYPlot(series, Style.axis(x), Style.axis(y), renderer);
    renderer.setDrawSeriesLineAsPath(true);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  /** Makes the vertical axis logarithmic. Call it before adding series. */
  public Chart logarithmic() {
    logarithmic = true;
    plot.setRangeAxis(Style.logAxis(plot.getRangeAxis().getLabel()));
    return this;
  }

  /** Fixes the vertical range. */
  public Chart range(double low, double high) {
    plot.getRangeAxis().setRange(low, high);
    return this;
  }

  /**
   * Adds a series in one of the palette's colours; −1 is grey. An empty name keeps it out of the
   * legend.
   */
  public Chart add(String name, int colour, Mark mark, double[] x, double[] y) {
    int index = series.getSeriesCount();
    XYSeries points = new XYSeries(name + "\u200B".repeat(name.isEmpty() ? index + 1 : 0), false);
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(y[i]) && (!logarithmic || y[i] > 0)) {
        points.add(x[i], y[i], false);
      }
    }
    series.addSeries(points);
    double radius = mark == Mark.SPECKS ? 1.3 : 2.6;
    renderer.setSeriesPaint(index, Style.colour(colour));
    renderer.setSeriesVisibleInLegend(index, !name.isEmpty());
    renderer.setSeriesLinesVisible(
        index, mark != Mark.POINTS && mark != Mark.SPECKS && mark != Mark.CROSSES);
    renderer.setSeriesShapesVisible(index, mark != Mark.LINE && mark != Mark.DASHES);
    renderer.setSeriesShape(
        index,
        mark == Mark.CROSSES
            ? ShapeUtils.createDiagonalCross(5, 1)
            : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesStroke(
        index,
        new BasicStroke(
            1.6f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            mark == Mark.DASHES ? new float[] {5, 4} : null,
            0));
    return this;
  }

  /** Shades a stretch of the horizontal axis. */
  public Chart shade(double from, double to) {
    IntervalMarker band = new IntervalMarker(Math.min(from, to), Math.max(from, to), Style.REGION);
    band.setOutlinePaint(Style.REGION);
    plot.addDomainMarker(band, Layer.BACKGROUND);
    return this;
  }

  public JFreeChart build() {
    return Style.chart(title, plot, true);
  }
}

package dev.tbnn.cli.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/** Horizontal boxes on a logarithmic axis. The whiskers reach the extremes. */
public final class BoxChart {
  private final DefaultBoxAndWhiskerCategoryDataset boxes =
      new DefaultBoxAndWhiskerCategoryDataset();
  private double low = Double.POSITIVE_INFINITY;
  private double high;

  /** Adds a box, given its quantiles from 0 to 1. */
  public void add(String series, String category, DoubleUnaryOperator quantile) {
    double[] q =
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .map(quantile)
            .map(value -> Math.max(value, 1e-16))
            .toArray();
    boxes.add(
        new BoxAndWhiskerItem(q[2], q[2], q[1], q[3], q[0], q[4], q[0], q[4], List.of()),
        series,
        category);
    low = Math.min(low, q[0]);
    high = Math.max(high, q[4]);
  }

  public JFreeChart build(String title, String quantity) {
    BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
    renderer.setMeanVisible(false);
    renderer.setItemMargin(0.1);
    renderer.setMaximumBarWidth(0.08);
    for (int series = 0; series < boxes.getRowCount(); series++) {
      renderer.setSeriesPaint(series, Style.colour(series));
      renderer.setSeriesOutlinePaint(series, Style.colour(series));
    }
    ValueAxis axis = Style.logAxis(quantity);
    axis.setRange(low / 1.3, high * 1.3);
    CategoryAxis categories = Style.styled(new CategoryAxis());
    categories.setLowerMargin(0.01);
    categories.setUpperMargin(0.01);
    CategoryPlot plot = new CategoryPlot(boxes, categories, axis, renderer);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeGridlinePaint(Style.GRID);
    return Style.chart(title, plot, true);
  }
}

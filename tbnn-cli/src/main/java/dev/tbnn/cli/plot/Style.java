package dev.tbnn.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;

/** The look that all charts share. The colours stay apart for colour-blind readers. */
final class Style {

  static final Color INK = new Color(0x333333);
  static final Color GRID = new Color(0xDDDDDD);
  static final Color REGION = new Color(0xDDF0E4);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 14);

  private static final int[] PALETTE = {
    0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x56B4E9, 0x000000, 0xB8B000, 0x7B3294,
    0x8C613C, 0xE7298A
  };

  private Style() {}

  /** One of the palette's colours, or grey for −1. */
  static Color colour(int index) {
    return new Color(index < 0 ? 0xCCCCCC : PALETTE[index % PALETTE.length]);
  }

  static ValueAxis logAxis(String label) {
    return styled(new DecadeAxis(label));
  }

  static NumberAxis axis(String label) {
    return styled(new LinearAxis(label));
  }

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  static JFreeChart chart(String title, Plot plot, boolean legend) {
    if (plot instanceof XYPlot xy) {
      xy.setDomainGridlinePaint(GRID);
      xy.setRangeGridlinePaint(GRID);
      xy.setDomainGridlineStroke(new BasicStroke(0.6f));
      xy.setRangeGridlineStroke(new BasicStroke(0.6f));
    }
    JFreeChart chart = new JFreeChart(title, HEADING, plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
    }
    return chart;
  }
}

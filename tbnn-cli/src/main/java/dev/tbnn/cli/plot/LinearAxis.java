package dev.tbnn.cli.plot;

import java.awt.Graphics2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** A linear axis whose labels are plain decimals in every locale. */
final class LinearAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  LinearAxis(String label) {
    super(label);
    setAutoRangeIncludesZero(false);
    setNumberFormatOverride(
        new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
  }

  /**
   * Estimates the label width from the ticks. The default uses the bounds, whose ten decimals leave
   * too few ticks.
   */
  @Override
  protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
    double step = unit.getSize();
    int widest = 0;
    for (double bound : new double[] {getLowerBound(), getUpperBound()}) {
      for (int next = 0; next < 2; next++) {
        String text = getNumberFormatOverride().format((Math.floor(bound / step) + next) * step);
        widest = Math.max(widest, graphics.getFontMetrics(getTickLabelFont()).stringWidth(text));
      }
    }
    return widest + 2.0 * getTickLabelFont().getSize();
  }
}

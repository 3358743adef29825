package dev.tbnn.cli.plot;

import dev.tbnn.api.io.Numbers;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A logarithmic axis with round ticks: at the powers of ten, and at 2 and 5 where there is room.
 */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(String label) {
    super(label);
    setSmallestValue(1e-16);
  }

  @Override
  public List<Tick> refreshTicks(
      Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double low = Math.log10(Math.max(getLowerBound(), getSmallestValue()));
    double decades = Math.log10(getUpperBound()) - low;
    int[] digits =
        decades < 0.8
            ? new int[] {1, 2, 3, 4, 5, 6, 8}
            : decades < 3 ? new int[] {1, 2, 5} : new int[] {1};
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low);
        power <= low + decades;
        power += 1 + (int) (decades / 8)) {
      for (int digit : digits) {
        double value = digit * Math.pow(10, power);
        if (getRange().contains(value)) {
          ticks.add(new LogTick(TickType.MAJOR, value, label(value), anchor));
        }
      }
    }
    return ticks;
  }

  private AttributedString label(double value) {
    AttributedString text = new AttributedString(Numbers.brief(value, 1));
    text.addAttribute(TextAttribute.FONT, getTickLabelFont());
    return text;
  }
}

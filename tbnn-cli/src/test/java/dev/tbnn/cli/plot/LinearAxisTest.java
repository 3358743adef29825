package dev.tbnn.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearAxisTest {
  @ParameterizedTest
  @CsvSource({"0.6123456789, 1.4623456789", "-912.123456789, 1134.123456789"})
  void unroundedBoundsLeaveEnoughTicksToReadTheScale(double from, double to) {
    NumberAxis axis = Style.axis("x");
    axis.setRange(from, to);
    List<?> ticks =
        axis.refreshTicks(
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
            new AxisState(),
            new Rectangle(400, 200),
            RectangleEdge.BOTTOM);
    assertThat(ticks)
        .filteredOn(tick -> ((ValueTick) tick).getTickType() == TickType.MAJOR)
        .hasSizeBetween(3, 10);
  }
}

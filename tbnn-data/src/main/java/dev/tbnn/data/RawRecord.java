package dev.tbnn.data;

import dev.tbnn.training.Curve;
import java.util.List;
import java.util.Optional;

/**
 * A test's record for a plot: in stretch and nominal stress, but with the file's own zero. Of a
 * biaxial test it has the axis that is strained more.
 *
 * @param rows the file's rows in their order, or 4,000 evenly spaced ones
 * @param kept where the curve's points lie on them
 * @param zero where the curve has its zero, if that was moved
 * @param edited whether any row was dropped or shifted
 */
public record RawRecord(
    List<Curve.Point> rows, List<Curve.Point> kept, Optional<Curve.Point> zero, boolean edited) {
  static final int MAX_ROWS = 4000;
}

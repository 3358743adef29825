package dev.tbnn.fe.deck;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A factor against time. Before its first point and after its last it stays as it is there.
 *
 * @param points the factor at each time
 * @param smooth whether it passes between points by a quintic with no slope or curvature at its
 *     ends, or by a line
 * @param totalTime whether its time runs through all steps, or starts again in each
 */
record Amplitude(NavigableMap<Double, Double> points, boolean smooth, boolean totalTime) {
  static Amplitude of(Card card) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (Line line : card.data()) {
      List<String> fields = line.fields();
      if (fields.size() % 2 != 0) {
        throw line.error("the line must hold pairs of a time and a factor");
      }
      for (int at = 0; at < fields.size(); at += 2) {
        double time = line.real(fields.get(at));
        if (!points.isEmpty() && time <= points.lastKey()) {
          throw line.error("the times of an amplitude must rise");
        }
        points.put(time, line.real(fields.get(at + 1)));
      }
    }
    if (points.isEmpty()) {
      throw card.line().error("the amplitude has no points");
    }
    return new Amplitude(points, card.is("DEFINITION", "SMOOTHSTEP"), card.is("TIME", "TOTALTIME"));
  }

  double at(double stepStart, double stepTime) {
    double time = totalTime ? stepStart + stepTime : stepTime;
    Map.Entry<Double, Double> before = points.floorEntry(time);
    Map.Entry<Double, Double> after = points.higherEntry(time);
    if (before == null || after == null) {
      return (before == null ? points.firstEntry() : before).getValue();
    }
    double x = (time - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue()
        + (after.getValue() - before.getValue())
            * (smooth ? x * x * x * (10 - 15 * x + 6 * x * x) : x);
  }
}

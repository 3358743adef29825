package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a curve of a record, and says what it left out. */
final class Cleaning {
  private static final int MAX_POINTS = 400;
  private static final int GROUPS = 200;

  private Cleaning() {}

  static List<Curve.Point> points(
      Trace trace,
      ReadOptions options,
      Consumer<String> notes,
      Function<String, BadInputException> error) {
    ZeroPoint.startAtFirstRow(trace, options);
    requireRightSign(trace, options, error);
    List<Curve.Point> points = new ArrayList<>();
    boolean isLoading = new History(trace, options.cycle, notes, error).select();
    if (isLoading || trace.loads.length == 1) {
      if (new ZeroPoint(trace, options, notes).settle()) {
        points.add(
            new Curve.Point(
                trace.mode.load().rest(),
                0,
                1,
                trace.loads.length == 1 ? Double.NaN : 0,
                trace.lateral.isPresent() ? 1 : Double.NaN));
      }
    } else if (options.zero.filter(zero -> zero != Zero.NONE).isPresent()) {
      ZeroPoint.tareFirstRow(trace);
    }
    describeDropped(trace, notes);
    int[] rows = trace.kept();
    if (rows.length <= MAX_POINTS || trace.loads.length > 1) {
      if (rows.length > MAX_POINTS) {
        notes.accept("kept " + MAX_POINTS + " evenly spaced rows of " + rows.length);
      }
      Signals.evenlySpaced(rows.length, MAX_POINTS).forEach(i -> points.add(trace.point(rows[i])));
    } else {
      points.addAll(averaged(trace, rows));
      notes.accept("averaged " + rows.length + " rows into " + points.size() + " points");
    }
    return points;
  }

  /** The stress must rise with the strain, from where that is nearest to rest. */
  private static void requireRightSign(
      Trace trace, ReadOptions options, Function<String, BadInputException> error) {
    int nearest = Signals.placeOfGreatest(trace.size(), row -> -Math.abs(trace.strain(row)));
    double base =
        Math.abs(trace.strain(nearest)) < Side.JITTER * Signals.range(trace.loads[trace.mainAxis()])
            ? Signals.levelAt(
                IntStream.range(0, trace.size()).mapToDouble(trace::stress).toArray(), nearest)
            : 0;
    double work =
        !trace.isOnePath()
            ? IntStream.range(0, trace.size())
                .mapToDouble(
                    row ->
                        trace.stresses[0][row] * (trace.loads[0][row] - 1)
                            + trace.stresses[1][row] * (trace.loads[1][row] - 1))
                .sum()
            : IntStream.range(0, trace.size())
                .mapToDouble(row -> (trace.stress(row) - base) * trace.strain(row))
                .sum();
    // Unloading past zero, or a load cell after a break, may outweigh the loading.
    int peak = Signals.placeOfGreatest(trace.size(), row -> Math.abs(trace.stress(row) - base));
    if (work < 0 && !(trace.isOnePath() && (trace.stress(peak) - base) * trace.strain(peak) > 0)) {
      throw error.apply(
          "the stress has the wrong sign for the deformation. "
              + (options.compression
                  ? "If its numbers carry their own signs, pass the file as a plain "
                      + trace.mode.id()
                      + " test"
                  : "If this is a compression test, pass the file with `withCompression`")
              + (trace.measure == Measure.DISPLACEMENT && options.zero.isEmpty()
                  ? ". If the position was not zeroed, pass `withZero(FIRST)`"
                  : ""));
    }
  }

  private static void describeDropped(Trace trace, Consumer<String> notes) {
    if (!trace.dropped().isEmpty()) {
      notes.accept(
          "left out "
              + trace.dropped().entrySet().stream()
                  .map(
                      entry -> {
                        int count = entry.getValue().cardinality();
                        return count
                            + " "
                            + (count == 1
                                ? entry.getKey().rows.replaceFirst("(row|outlier)s", "$1")
                                : entry.getKey().rows)
                            + " ("
                            + (count == 1 ? "" : "from ")
                            + "data row "
                            + (entry.getValue().nextSetBit(0) + 1)
                            + ")";
                      })
                  .collect(Collectors.joining(", ")));
    }
  }

  /** The two ends as they are, and the means of the rest over equal steps of the load. */
  private static List<Curve.Point> averaged(Trace trace, int[] rows) {
    int least = rows[Signals.placeOfGreatest(rows.length, i -> -trace.strain(rows[i]))];
    int greatest = rows[Signals.placeOfGreatest(rows.length, i -> trace.strain(rows[i]))];
    double[][] means =
        Averages.byEqualSteps(
            IntStream.of(rows).filter(row -> row != least && row != greatest).toArray(),
            GROUPS,
            List.of(
                row -> trace.loads[0][row],
                row -> trace.stresses[0][row],
                row -> trace.lateral.isPresent() ? trace.lateral.get()[row] : Double.NaN));
    return Stream.of(
            Stream.of(trace.point(least)),
            IntStream.range(0, means[0].length)
                .mapToObj(
                    i -> new Curve.Point(means[0][i], means[1][i]).withLateralStretch(means[2][i])),
            Stream.of(trace.point(greatest)))
        .flatMap(part -> part)
        .toList();
  }
}

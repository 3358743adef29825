package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.math.Vectors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps what a hyperelastic law can describe of a record: one loading on each side of rest, up to
 * the break.
 */
final class History {
  /** A side of rest that reaches under this share of the other is no test of its own. */
  private static final double MINOR = 0.1;

  private final Trace trace;
  private final int cycle;
  private final Consumer<String> notes;
  private final Function<String, BadInputException> error;

  History(
      Trace trace, int cycle, Consumer<String> notes, Function<String, BadInputException> error) {
    this.trace = trace;
    this.cycle = cycle;
    this.notes = notes;
    this.error = error;
  }

  /**
   * Drops the other rows. Returns false if the rows are in no order or on no one path, and so all
   * stay.
   */
  boolean select() {
    boolean onePath = trace.isOnePath();
    if (onePath) {
      Outliers.drop(trace);
    }
    int[] rows = trace.kept();
    if (!onePath || isShuffled(rows)) {
      if (cycle != 1) {
        throw error.apply(
            "the rows are on no one path, so there is no loading to pick. Leave out `withCycle`");
      }
      if (onePath) {
        notes.accept("the rows are in no order, so all of them are kept");
      } else if (rows.length > 100
          && IntStream.range(1, rows.length)
                  .filter(
                      row ->
                          Stream.of(trace.loads)
                              .allMatch(
                                  load -> Math.abs(load[row] - 1) < Math.abs(load[row - 1] - 1)))
                  .count()
              > rows.length / 5) {
        notes.accept(
            "warning: the two stretches keep no one ratio, so all rows are kept, with any"
                + " unloadings. Put each ratio in a file of its own");
      }
      return false;
    }
    dropApproach(rows);
    selectSides(trace.kept());
    return true;
  }

  /** Rows in no order jump back and forth. A test, even a cyclic one, mostly goes on as it went. */
  private boolean isShuffled(int[] rows) {
    double jump = 0.1 * Signals.range(trace.loads[trace.mainAxis()]);
    IntToDoubleFunction step = i -> trace.strain(rows[i]) - trace.strain(rows[i - 1]);
    long turns =
        IntStream.range(2, rows.length)
            .filter(
                i ->
                    step.applyAsDouble(i) * step.applyAsDouble(i - 1) < 0
                        && Math.abs(step.applyAsDouble(i)) > jump)
            .count();
    return turns >= 3 && turns > 0.3 * rows.length;
  }

  /** A machine may start on the far side of its zero, and reach that with no load. */
  private void dropApproach(int[] rows) {
    double[] force = trace.stresses[trace.mainAxis()];
    double start = trace.strain(rows[0]);
    int zero =
        IntStream.range(0, rows.length)
            .filter(i -> trace.strain(rows[i]) * start <= 0)
            .findFirst()
            .orElse(0);
    double limit = 0.01 * Vectors.maxAbs(force) + 5 * Signals.noise(force);
    if (trace.measure.isLength()
        && Math.abs(start) > 0.004 * Signals.range(trace.loads[trace.mainAxis()])
        && IntStream.range(0, zero)
            .allMatch(i -> Math.abs(force[rows[i]] - force[rows[0]]) <= limit)) {
      IntStream.range(0, zero).forEach(i -> trace.drop(rows[i], Trace.Reason.APPROACH));
    }
  }

  private double size(int row) {
    return Math.abs(
        trace.mode.load().rest() == 0 ? trace.strain(row) : Math.log1p(trace.strain(row)));
  }

  private void selectSides(int[] rows) {
    double largest = IntStream.of(rows).mapToDouble(this::size).max().orElse(0);
    int firstFar =
        IntStream.of(rows).filter(row -> size(row) >= MINOR * largest).findFirst().orElse(0);
    int sign = trace.strain(firstFar) < 0 ? -1 : 1;
    Side main =
        new Side(
            trace, sign, IntStream.of(rows).filter(row -> sign * trace.strain(row) >= 0).toArray());
    int number = (cycle == ReadOptions.LAST_CYCLE ? main.loadings.size() : cycle) - 1;
    if (number >= main.loadings.size()) {
      throw error.apply(
          "`withCycle` is "
              + cycle
              + ", but the record has "
              + (main.loadings.size() == 1 ? "one loading" : main.loadings.size() + " loadings")
              + ". Pass `withCycle(LAST_CYCLE)`, or a smaller number");
    }
    int[] before =
        IntStream.of(rows).filter(row -> sign * trace.strain(row) < 0 && row < firstFar).toArray();
    int[] after =
        IntStream.of(rows).filter(row -> sign * trace.strain(row) < 0 && row > firstFar).toArray();
    Side other = new Side(trace, -sign, after);
    if (after.length > 0 && isTestOfItsOwn(other, main)) {
      other.keep(Math.min(number, other.loadings.size() - 1));
      other.dropBreak(notes);
    } else {
      IntStream.of(after).forEach(row -> trace.drop(row, Trace.Reason.UNLOADING));
    }
    Side early = new Side(trace, -sign, before);
    if (number > 0) {
      IntStream.of(before).forEach(row -> trace.drop(row, Trace.Reason.OTHER_LOADING));
    } else if (early.reach > Side.JITTER * main.reach) {
      early.keep(0);
    }
    describe(main, number, main.keep(number));
    main.dropBreak(notes);
  }

  /**
   * The far side of rest is the end of an unloading, unless it is a second part of the table or of
   * a fully reversed test.
   */
  private boolean isTestOfItsOwn(Side other, Side main) {
    Side.Loading first = main.loadings.get(0);
    int crossing = IntStream.of(other.rows).min().orElse(0);
    int[] unloading =
        IntStream.range(first.end() + 1, main.rows.length)
            .filter(i -> main.rows[i] < crossing && main.strain(i) > 0)
            .toArray();
    if (main.reversed || (unloading.length == 0 && main.loadings.size() == 1)) {
      return true;
    }
    double share = size(other.rows[other.loadings.get(0).top()]) / size(main.rows[first.top()]);
    double peak = other.stress(other.loadings.get(0).top());
    return share > MINOR
        && peak > 0.02 * main.stress(first.top())
        && (share > 0.5 || retraces(main, first, unloading));
  }

  /** Whether an unloading has the stress of the loading, halfway down. */
  private static boolean retraces(Side side, Side.Loading loading, int[] unloading) {
    if (unloading.length == 0) {
      return false;
    }
    int down = unloading[unloading.length / 2];
    int up =
        loading.start()
            + Signals.placeOfGreatest(
                loading.top() - loading.start() + 1,
                i -> -Math.abs(side.strain(loading.start() + i) - side.strain(down)));
    return Math.abs(side.stress(down) - side.stress(up)) < 0.03 * side.stress(loading.top());
  }

  private void describe(Side main, int number, boolean extended) {
    int count = main.loadings.size();
    if (main.restarts() && cycle == 1) {
      notes.accept(
          "warning: the strain jumps back to rest, so the file may hold "
              + count
              + " specimens. Only the first is kept. For all of them, add a column Specimen; for"
              + " another, pass `withCycle(2)`");
    } else if (count > 1) {
      notes.accept(
          "of "
              + count
              + " loadings, "
              + (number > 0
                  ? "loading " + (number + 1) + " is kept"
                  : "the first is kept"
                      + (extended ? ", with the parts of later ones that go beyond it" : "")
                      + ". For a preconditioned one, pass `withCycle(LAST_CYCLE)`"));
    }
    double farthest =
        IntStream.range(0, main.rows.length)
            .filter(i -> trace.isKept(main.rows[i]))
            .mapToDouble(main::strain)
            .max()
            .orElse(0);
    if (cycle == 1 && !main.restarts() && farthest < main.reach / 1.3) {
      notes.accept(
          "warning: the curve that is kept reaches "
              + Math.round(100 * farthest / main.reach)
              + " % of the record's largest strain. Check the curve that was read");
    }
    Side.Loading last = main.loadings.get(count - 1);
    double kept = IntStream.rangeClosed(0, last.end()).mapToDouble(main::stress).max().orElse(0);
    if (IntStream.range(last.end(), main.rows.length)
        .anyMatch(i -> main.stress(i) > 1.3 * kept && kept > 0)) {
      notes.accept(
          "warning: the stress goes on rising after the largest strain, so that may be a false"
              + " reading. Check the curve that was read");
    }
  }
}

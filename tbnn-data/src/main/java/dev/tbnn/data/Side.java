package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a record on one side of rest, split into loadings, unloadings and holds. Strain and
 * stress count outwards.
 */
final class Side {
  /** A step back by less than this share of the largest strain is noise. */
  static final double JITTER = 0.02;

  /**
   * A run of rising strain, by places in {@link #rows}.
   *
   * @param top the first place with its largest strain
   * @param end the last place that is still at that strain
   */
  record Loading(int start, int top, int end) {}

  final int[] rows;
  final double reach;

  /** Whether the rows are a table that starts at the largest strain, and were turned round. */
  final boolean reversed;

  final List<Loading> loadings = new ArrayList<>();
  private final Trace trace;
  private final int sign;

  /** Strains this close are one. It is 0 unless the strain is noisy. */
  private final double tolerance;

  Side(Trace trace, int sign, int[] inOrder) {
    this.trace = trace;
    this.sign = sign;
    rows = inOrder;
    reach = IntStream.range(0, rows.length).mapToDouble(this::strain).max().orElse(0);
    reversed = rows.length > 1 && strain(0) == reach && strain(rows.length - 1) < reach;
    for (int i = 0, k = rows.length - 1; reversed && i < k; i++, k--) {
      int row = rows[i];
      rows[i] = rows[k];
      rows[k] = row;
    }
    double noise = Signals.noise(trace.loads[trace.mainAxis()]);
    long wobbles =
        IntStream.range(2, rows.length)
            .filter(i -> (strain(i) - strain(i - 1)) * (strain(i - 1) - strain(i - 2)) < 0)
            .count();
    tolerance = Math.min(JITTER * reach, wobbles < 10 ? 0 : 4.5 * Math.max(noise, typicalWobble()));
    split(Math.max(JITTER * reach, 10 * noise));
  }

  double strain(int place) {
    return sign * trace.strain(rows[place]);
  }

  double stress(int place) {
    return sign * trace.stress(rows[place]);
  }

  /** At a reversal of the strain, the shorter of the two steps. */
  private double typicalWobble() {
    return Signals.median(
        IntStream.range(2, rows.length)
            .filter(i -> (strain(i) - strain(i - 1)) * (strain(i - 1) - strain(i - 2)) < 0)
            .limit(20_000)
            .mapToDouble(
                i ->
                    Math.min(
                        Math.abs(strain(i) - strain(i - 1)),
                        Math.abs(strain(i - 1) - strain(i - 2)))));
  }

  private void split(double turn) {
    int start = 0;
    int extreme = 0;
    boolean rising = true;
    for (int i = 1; i < rows.length; i++) {
      if (rising ? strain(i) > strain(extreme) : strain(i) <= strain(extreme)) {
        extreme = i;
      } else if (Math.abs(strain(i) - strain(extreme)) > turn) {
        if (rising) {
          addLoading(start, extreme);
        }
        start = extreme;
        extreme = i;
        rising = !rising;
      }
    }
    // The record may end on a short return from an unloading.
    if (rising
        && rows.length > 0
        && (loadings.isEmpty() || strain(extreme) - strain(start) > 0.2 * reach)) {
      addLoading(start, extreme);
    }
  }

  private void addLoading(int bottom, int top) {
    // An unloading that ran past rest has its last row on this side before the turn.
    int start =
        bottom > 0
                && bottom < top
                && rows[bottom + 1] > rows[bottom] + 1
                && strain(bottom) > 0
                && rows[bottom] == rows[bottom - 1] + 1
            ? bottom + 1
            : bottom;
    int end = top;
    for (int i = top + 1;
        i < rows.length && strain(i) >= strain(top) - JITTER * reach / 2 - 2 * tolerance;
        i++) {
      end = strain(i) >= strain(top) - 2 * tolerance ? i : end;
    }
    loadings.add(new Loading(start, top, end));
  }

  /** Whether the record jumps back to rest after its first loading, with no rows of unloading. */
  boolean restarts() {
    Loading first = loadings.get(0);
    return loadings.size() > 1
        && loadings.get(1).start == first.end + 1
        && strain(first.end + 1) < 0.15 * strain(first.top)
        && first.top - first.start >= 3;
  }

  /**
   * Drops all rows but one loading's. The first one takes in the parts of later ones that go beyond
   * it, since there the specimen is loaded for the first time too.
   *
   * @return whether it took in such a part
   */
  boolean keep(int number) {
    boolean extended = false;
    double farthest = 0;
    double peak = 0;
    int next = 0;
    for (int n = 0; n < loadings.size(); n++) {
      Loading loading = loadings.get(n);
      dropUnloading(next, loading.start);
      double strain = strain(loading.top);
      double stress =
          IntStream.rangeClosed(loading.start, loading.end)
              .mapToDouble(this::stress)
              .max()
              .orElse(0);
      boolean goesOn =
          number == 0
              && n > 0
              && !restarts()
              && strain > farthest + JITTER * reach
              && (stress > 1.02 * peak || strain > 1.1 * farthest);
      for (int i = loading.start; i <= loading.end; i++) {
        if (n != number && !(goesOn && strain(i) > farthest + tolerance)) {
          trace.drop(
              rows[i],
              i > loading.top
                  ? Trace.Reason.HOLD
                  : i == loading.start && n > 0 && rows[i] == rows[i - 1] + 1 && !restarts()
                      ? Trace.Reason.UNLOADING
                      : Trace.Reason.OTHER_LOADING);
        }
      }
      if (n == number || goesOn) {
        dropHolds(loading);
        farthest = strain;
        peak = Math.max(peak, stress);
        extended |= goesOn;
      }
      next = loading.end + 1;
    }
    dropUnloading(next, rows.length);
    return extended;
  }

  private void dropUnloading(int from, int to) {
    for (int i = from; i < to; i++) {
      trace.drop(
          rows[i],
          i > 0 && strain(i) == strain(i - 1) ? Trace.Reason.HOLD : Trace.Reason.UNLOADING);
    }
  }

  /**
   * A hold stays at one strain far longer than the loading usually does, or while the stress
   * relaxes. Only its first row is kept. So a coarse encoder is no hold, nor are replicates that
   * were sorted by strain.
   */
  private void dropHolds(Loading loading) {
    IntStream.Builder starts = IntStream.builder().add(loading.start);
    double sum = 0;
    for (int i = loading.start, from = i; i <= loading.end; sum += strain(i++)) {
      if (i > from && Math.abs(strain(i) - sum / (i - from)) > tolerance + 1e-12) {
        starts.add(i);
        from = i;
        sum = 0;
      }
    }
    int[] levels = starts.add(loading.end + 1).build().toArray();
    int count = levels.length - 1;
    double usual =
        Signals.median(
            Signals.evenlySpaced(count, 20_000).mapToDouble(k -> levels[k + 1] - levels[k]));
    IntPredicate relaxes =
        k -> levels[k + 1] - levels[k] > 1 && stress(levels[k + 1] - 1) < 0.995 * stress(levels[k]);
    boolean steps =
        tolerance == 0
            && (usual == 1
                || IntStream.range(1, count).filter(relaxes).count() > 0.8 * (count - 1));
    for (int k = 0; k < count; k++) {
      if (levels[k + 1] - levels[k] > 2 * usual + 1 || (steps && relaxes.test(k))) {
        // Noise in the strain may have cut the hold into pieces.
        int resumed = levels[k + 1];
        while (resumed <= loading.end
            && strain(resumed) < strain(levels[k + 1] - 1) + 2 * tolerance) {
          resumed++;
        }
        IntStream.range(levels[k] + 1, resumed)
            .forEach(i -> trace.drop(rows[i], Trace.Reason.HOLD));
        dropRecovery(levels[k], resumed, loading.end);
      }
    }
    for (int i = loading.top + 1; i <= loading.end && strain(i) < strain(loading.top); i++) {
      trace.drop(rows[i], Trace.Reason.HOLD);
    }
  }

  /** After a hold, the stress takes some rows to climb back to where it was. */
  private void dropRecovery(int hold, int resumed, int end) {
    int i = resumed;
    while (i <= end && stress(i) < stress(hold) && strain(i) < strain(hold) + 0.1 * reach) {
      i++;
    }
    if (i <= end && stress(i) >= stress(hold) && stress(resumed - 1) < stress(hold)) {
      IntStream.range(resumed, i).forEach(place -> trace.drop(rows[place], Trace.Reason.HOLD));
    }
  }

  /**
   * A break is a fall of the stress that is sudden, or goes most of the way to where it started.
   */
  void dropBreak(Consumer<String> notes) {
    int[] kept = IntStream.range(0, rows.length).filter(i -> trace.isKept(rows[i])).toArray();
    if (kept.length < 3) {
      return;
    }
    int peak = Signals.placeOfGreatest(kept.length, k -> stress(kept[k]));
    double base = strain(kept[0]) < JITTER * reach ? stress(kept[0]) : 0;
    double rise = stress(kept[peak]) - base;
    double left =
        (stress(kept[kept.length - 1]) + 6 * Signals.noise(trace.stresses[trace.mainAxis()]) - base)
            / rise;
    String load = Numbers.brief(trace.loads[trace.mainAxis()][rows[kept[peak]]]);
    if (rise > 0
        && left >= 0.3
        && left < 0.9
        && strain(kept[peak]) > (1 - JITTER) * strain(kept[kept.length - 1])
        && loadings.get(loadings.size() - 1).end + 3 < rows.length) {
      // The machine slows down before it turns round, and the stress relaxes.
      IntStream.range(peak + 1, kept.length)
          .forEach(k -> trace.drop(rows[kept[k]], Trace.Reason.HOLD));
    } else if (rise > 0
        && (left < 0.3
            || (left < 0.9 && strain(kept[peak]) > 0.75 * strain(kept[kept.length - 1])))) {
      IntStream.range(peak + 1, kept.length)
          .forEach(k -> trace.drop(rows[kept[k]], Trace.Reason.BROKEN));
      notes.accept("the specimen breaks after " + load);
    } else if (rise > 0 && left < 0.9) {
      notes.accept(
          "warning: the stress falls after "
              + load
              + ". If that is damage or slip, cut those rows off");
    }
  }
}

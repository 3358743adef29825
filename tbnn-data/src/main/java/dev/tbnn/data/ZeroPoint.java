package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Moves a loading's zero where an option or the record settles it, and warns where the record
 * leaves doubt.
 */
final class ZeroPoint {
  /** An offset or a stress under this share of the peak is none. */
  private static final double NO_LOAD = 0.01;

  /** A kink within this share of the travel does no harm. */
  private static final double LEAST_SLACK = 0.004;

  /** So long a start with no load may be slack, even without a kink. */
  private static final double LONG_TOE = 0.1;

  private final Trace trace;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final int[] rows;
  private final int sign;
  private final boolean twoSided;

  /** The kept rows on the longer side of rest, in up to 400 groups, counted outwards. */
  private final double[] strain;

  private final double[] stress;

  ZeroPoint(Trace trace, ReadOptions options, Consumer<String> notes) {
    this.trace = trace;
    this.options = options;
    this.notes = notes;
    rows = trace.kept();
    DoubleSummaryStatistics range =
        IntStream.of(rows).mapToDouble(trace::strain).summaryStatistics();
    sign = range.getMax() >= -range.getMin() ? 1 : -1;
    twoSided =
        Math.min(range.getMax(), -range.getMin()) > Side.JITTER * (range.getMax() - range.getMin());
    int[] side =
        IntStream.of(rows).filter(row -> !twoSided || sign * trace.strain(row) >= 0).toArray();
    double[][] means =
        Averages.byEqualSteps(
            side, 400, List.of(row -> sign * trace.strain(row), row -> sign * trace.stress(row)));
    strain = means[0];
    stress = means[1];
  }

  /**
   * Before the loadings are found: a zero that an option asks for is counted from the first row's
   * strain.
   */
  static void startAtFirstRow(Trace trace, ReadOptions options) {
    double[] force = trace.stresses[trace.mainAxis()];
    if (options
        .zero
        .filter(
            zero ->
                zero == Zero.FIRST
                    || (zero == Zero.CONTACT && Math.abs(force[0]) < Vectors.maxAbs(force) / 2))
        .isPresent()) {
      IntStream.range(0, trace.loads.length)
          .forEach(axis -> trace.moveZero(axis, trace.loads[axis][0], 0));
    }
  }

  /** For a record whose rows are on no one path. */
  static void tareFirstRow(Trace trace) {
    IntStream.range(0, trace.loads.length)
        .forEach(axis -> trace.moveZero(axis, trace.mode.load().rest(), trace.stresses[axis][0]));
  }

  /** Returns whether rows were cut at a contact, so that the curve needs its point at rest. */
  boolean settle() {
    if (options.zero.equals(Optional.of(Zero.NONE)) || strain.length < 2) {
      return false;
    }
    Contact contact = ContactFit.of(strain, stress, trace.mode.isStretch() ? sign : 0);
    if (options.zero.equals(Optional.of(Zero.FIRST))) {
      tareFirst(contact);
      return false;
    } else if (options.zero.isPresent()) {
      return cut(options.cycle == 1 ? contact : ofLaterLoading(contact), "");
    } else if (!twoSided
        && hasSlack(contact)
        && contact.isSharp()
        && sign < 0
        && trace.mode.isStretch()
        && options.cycle == 1) {
      return cut(contact, ". To keep the file's own, pass `withZero(NONE)`");
    }
    warn(contact);
    return false;
  }

  private double travel() {
    return strain[strain.length - 1];
  }

  private double peak() {
    return Vectors.maxAbs(stress);
  }

  private boolean hasSlack(Contact contact) {
    return contact.isKink() && contact.strain() > LEAST_SLACK * travel();
  }

  /** In noisy data, the level that the fit found says more than one reading does. */
  private void tareFirst(Contact contact) {
    double noise = Signals.noise(trace.stresses[0]);
    if (trace.loads.length == 1
        && noise > 1e-3 * peak()
        && Math.abs(sign * trace.stress(0) - contact.level()) < 4 * noise) {
      trace.moveZero(0, trace.mode.load().rest(), signed(contact.level()));
    } else {
      tareFirstRow(trace);
    }
    notes.accept("the strain and the stress are counted from the first row");
  }

  /** A stress as the column has it. */
  private double signed(double outwards) {
    return sign * outwards * (trace.mode == Curve.Mode.VOLUMETRIC ? -1 : 1);
  }

  /**
   * A specimen with a permanent set pushes back at first. It bears load from where it regains the
   * record's first stress.
   */
  private Contact ofLaterLoading(Contact contact) {
    double level = sign * trace.stress(0);
    int above =
        IntStream.range(0, stress.length).filter(i -> stress[i] >= level).findFirst().orElse(0);
    if (above == 0 || stress[0] > level - NO_LOAD * peak() - 3 * contact.noise()) {
      return contact;
    }
    double share = (level - stress[above - 1]) / (stress[above] - stress[above - 1]);
    return new Contact(
        strain[above - 1] + share * (strain[above] - strain[above - 1]),
        level,
        true,
        true,
        contact.noise());
  }

  private boolean cut(Contact contact, String advice) {
    boolean slack = !twoSided && (contact.isKink() || toe(contact) > LONG_TOE * travel());
    double at =
        twoSided
            ? 0
            : slack ? contact.strain() : Math.max(0, Math.min(strain[0], contact.strain()));
    int[] flat =
        IntStream.of(rows)
            .filter(row -> row == rows[0] || sign * trace.strain(row) <= at)
            .toArray();
    notes.accept(
        "the specimen starts to bear load at a "
            + trace.mode.load().quantity()
            + " of "
            + Numbers.brief(trace.mode.load().rest() + sign * at, 4)
            + ", after "
            + percent(at / travel())
            + " of the travel, so that is taken as zero"
            + advice);
    IntStream.of(flat)
        .filter(row -> !twoSided)
        .forEach(row -> trace.drop(row, Trace.Reason.APPROACH));
    for (int axis = 0; axis < trace.loads.length; axis++) {
      double[] own = trace.stresses[axis];
      trace.moveZero(
          axis,
          trace.mode.load().rest() + sign * at * trace.direction[axis],
          trace.loads.length == 1
              ? signed(contact.level())
              : IntStream.of(flat).mapToDouble(row -> own[row]).average().orElse(0));
    }
    return !twoSided;
  }

  /** The strain up to which the stress cannot be told from the level at the start. */
  private double toe(Contact contact) {
    // Noise hides a kink, so a noisy toe is suspect at a higher stress.
    double limit =
        contact.level()
            + Math.max(
                Math.max(NO_LOAD * peak(), 3 * contact.noise()),
                Math.min(2.5 * NO_LOAD * peak(), 20 * contact.noise()));
    int last =
        IntStream.range(0, stress.length)
            .filter(i -> stress[i] <= limit && stress[Math.max(0, i - 1)] <= limit)
            .max()
            .orElse(-1);
    return last < 0 || (strain[0] > LONG_TOE * travel() && Math.abs(stress[0]) > NO_LOAD * peak())
        ? 0
        : strain[last];
  }

  private void warn(Contact contact) {
    boolean unloadedAwayFromRest =
        strain[0] > Side.JITTER * travel() && Signals.startsUnloadedAwayFromZero(strain, stress);
    boolean slack =
        !twoSided
            && ((hasSlack(contact) && contact.strain() > strain[0])
                || unloadedAwayFromRest
                || toe(contact) > LONG_TOE * travel());
    if (slack) {
      double at = hasSlack(contact) || unloadedAwayFromRest ? contact.strain() : toe(contact);
      notes.accept(
          "warning: there is hardly any load up to a "
              + trace.mode.load().quantity()
              + " of "
              + Numbers.brief(trace.mode.load().rest() + sign * at, 4)
              + ", which is "
              + percent(at / travel())
              + " of the travel. If that is slack, the stresses are too low by up to "
              + percent(effectOf(at))
              + " of the peak: pass `withZero(CONTACT)`. If it is the material's own soft toe,"
              + " `withZero(NONE)` confirms that");
    }
    boolean softAfterApproach =
        trace.dropped().containsKey(Trace.Reason.APPROACH)
            && stress[(int) (LONG_TOE * stress.length)] - contact.level() < 4 * NO_LOAD * peak();
    boolean slackBeforeZero =
        twoSided
            && trace.measure.isLength()
            && Math.abs(trace.stress(0)) < 0.2 * Vectors.maxAbs(trace.stresses[trace.mainAxis()])
            && Math.abs(trace.strain(0)) > LONG_TOE * travel();
    if (!slack && (softAfterApproach || slackBeforeZero)) {
      notes.accept(
          "warning: the record starts before its zero, with little load."
              + " If the position was not zeroed, pass `withZero(FIRST)`. If it was,"
              + " `withZero(NONE)` confirms that");
    }
    String remedy =
        slack || options.cycle != 1 || twoSided ? "`withZero(CONTACT)`" : "`withZero(FIRST)`";
    if (strain[0] <= LEAST_SLACK * travel()) {
      double level = contact.level();
      if (Math.abs(level) > NO_LOAD * peak()) {
        notes.accept(
            "warning: the stress at rest is "
                + Numbers.brief(signed(level), 3)
                + ", which is "
                + percent(Math.abs(level) / peak())
                + " of the peak. No model can have that. If it is an offset, pass "
                + remedy
                + ". If it is a preload, `withZero(NONE)` keeps it");
      }
    } else if (trace.measure == Measure.DISPLACEMENT && !slack) {
      warnOfUnzeroedStart();
    }
  }

  /**
   * With a load at the first row, the position may be right or not. A table that only lacks its
   * first row points at the origin.
   */
  private void warnOfUnzeroedStart() {
    int later = Math.max(1, strain.length / 8);
    double intercept =
        stress[0] - strain[0] * (stress[later] - stress[0]) / (strain[later] - strain[0]);
    if (Math.abs(intercept) > 5 * NO_LOAD * peak() || strain[0] > 1.5 * (strain[1] - strain[0])) {
      notes.accept(
          "warning: the record starts at "
              + percent(strain[0] / travel())
              + " of its largest displacement and "
              + percent(Math.abs(stress[0]) / peak())
              + " of its peak. If it was not zeroed, pass `withZero(FIRST)`. If it"
              + " is right, `withZero(NONE)` confirms that");
    }
  }

  /** The most by which a shift of the strain changes the stress, over the peak. */
  private double effectOf(double shift) {
    double most = 0;
    for (int i = 0, k = 0; i < strain.length; i++) {
      while (k + 1 < strain.length && strain[k + 1] <= strain[i] - shift) {
        k++;
      }
      double share =
          k + 1 < strain.length
              ? Math.max(0, (strain[i] - shift - strain[k]) / (strain[k + 1] - strain[k]))
              : 0;
      most =
          Math.max(
              most, stress[i] - stress[k] - (share > 0 ? share * (stress[k + 1] - stress[k]) : 0));
    }
    return most / peak();
  }

  private static String percent(double share) {
    return Numbers.brief(100 * share, 2) + " %";
  }
}

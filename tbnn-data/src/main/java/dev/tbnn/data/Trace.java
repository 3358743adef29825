package dev.tbnn.data;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test's whole record in stretch and nominal stress, and why each row is dropped, if it is. */
final class Trace {
  /** Why a row is dropped. */
  enum Reason {
    OUTLIER("isolated outliers"),
    APPROACH("rows before contact"),
    UNLOADING("rows of unloading"),
    OTHER_LOADING("rows of other loadings"),
    HOLD("rows of holding"),
    BROKEN("rows beyond the break");

    final String rows;

    Reason(String rows) {
      this.rows = rows;
    }
  }

  /**
   * A biaxial record is one test if it strays from a straight path by less than this share of its
   * length.
   */
  private static final double STRAIGHT = 0.1;

  final Curve.Mode mode;
  final double[][] loads;
  final double[][] stresses;
  final Optional<double[]> lateral;

  /** What the file's column of deformation was. */
  final Measure measure;

  /** The strain and the stress of each axis at a unit of {@link #strain}. The larger is 1. */
  final double[] direction;

  private final Map<Reason, BitSet> dropped = new EnumMap<>(Reason.class);
  private final BitSet gone = new BitSet();

  /**
   * For each axis, a row's load in the file is scale · load + shift, and its stress is more by the
   * tare.
   */
  private final double[] shift;

  private final double[] tare;
  private double scale = 1;

  Trace(
      Curve.Mode mode,
      double[][] loads,
      double[][] stresses,
      Optional<double[]> lateral,
      Measure measure,
      double[] origins) {
    this.mode = mode;
    this.loads = loads;
    this.stresses = stresses;
    this.lateral = lateral;
    this.measure = measure;
    shift = origins.clone();
    tare = new double[loads.length];
    int far =
        Signals.placeOfGreatest(
            size(),
            row ->
                Math.hypot(
                    loads[0][row] - loads[0][0],
                    loads[loads.length - 1][row] - loads[loads.length - 1][0]));
    double[] travel = Stream.of(loads).mapToDouble(load -> load[far] - load[0]).toArray();
    double larger = travel[Signals.placeOfGreatest(travel.length, axis -> Math.abs(travel[axis]))];
    direction =
        larger == 0
            ? DoubleStream.generate(() -> 1).limit(travel.length).toArray()
            : Vectors.times(1 / larger, travel);
  }

  int size() {
    return loads[0].length;
  }

  /** The axis that is strained more. */
  int mainAxis() {
    return Signals.placeOfGreatest(direction.length, axis -> Math.abs(direction[axis]));
  }

  /** The load of the main axis, less that at rest. */
  double strain(int row) {
    return loads[mainAxis()][row] - mode.load().rest();
  }

  /** The stress that does work on {@link #strain}. */
  double stress(int row) {
    double sum = 0;
    for (int axis = 0; axis < direction.length; axis++) {
      sum += direction[axis] * stresses[axis][row];
    }
    return mode == Curve.Mode.VOLUMETRIC ? -sum : sum;
  }

  /** Whether the loads keep their ratio, as in any test but a general biaxial one. */
  boolean isOnePath() {
    int main = mainAxis();
    int other = loads.length - 1 - main;
    double limit = STRAIGHT * Signals.range(loads[main]);
    return loads.length == 1
        || IntStream.range(0, size())
            .allMatch(
                row ->
                    Math.abs(
                            loads[other][row]
                                - loads[other][0]
                                - direction[other] * (loads[main][row] - loads[main][0]))
                        <= limit);
  }

  /** A row's first reason stays. */
  void drop(int row, Reason reason) {
    if (!gone.get(row)) {
      gone.set(row);
      dropped.computeIfAbsent(reason, key -> new BitSet()).set(row);
    }
  }

  boolean isKept(int row) {
    return !gone.get(row);
  }

  int[] kept() {
    return IntStream.range(0, size()).filter(this::isKept).toArray();
  }

  Map<Reason, BitSet> dropped() {
    return dropped;
  }

  /**
   * Makes a load the one at rest, and a stress 0, on one axis. A height is divided by its own; any
   * other load is shifted.
   */
  void moveZero(int axis, double load, double stress) {
    double strain = load - mode.load().rest();
    boolean divides = measure == Measure.HEIGHT && loads.length == 1;
    Arrays.setAll(
        loads[axis],
        row ->
            loads[axis][row] == load
                ? mode.load().rest()
                : divides ? loads[axis][row] / load : loads[axis][row] - strain);
    Arrays.setAll(stresses[axis], row -> stresses[axis][row] - stress);
    scale *= divides ? load : 1;
    shift[axis] += divides ? 0 : strain;
    tare[axis] += stress;
  }

  Curve.Point point(int row) {
    boolean one = loads.length == 1;
    return new Curve.Point(
        loads[0][row],
        stresses[0][row],
        one ? 1 : loads[1][row],
        one ? Double.NaN : stresses[1][row],
        lateral.isPresent() ? lateral.get()[row] : Double.NaN);
  }

  /** The record and the points that were kept of it, with the file's own zero. */
  RawRecord record(List<Curve.Point> kept) {
    int axis = mainAxis();
    UnaryOperator<Curve.Point> toFile =
        point ->
            new Curve.Point(
                scale * (axis == 0 ? point.load() : point.secondLoad()) + shift[axis],
                (axis == 0 ? point.stress() : point.secondStress()) + tare[axis]);
    boolean shifted = scale != 1 || Vectors.maxAbs(shift) + Vectors.maxAbs(tare) > 0;
    return new RawRecord(
        Signals.evenlySpaced(size(), RawRecord.MAX_ROWS).mapToObj(this::point).map(toFile).toList(),
        kept.stream().map(toFile).toList(),
        Optional.of(new Curve.Point(scale * mode.load().rest() + shift[axis], tare[axis]))
            .filter(zero -> shifted),
        shifted || !gone.isEmpty());
  }
}
